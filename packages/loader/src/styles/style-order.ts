import { dependenciesFirst, type FileRecord } from '../graph/file-record.ts'

/** The files of one view. A view that is written inside its controller has no file of its own. */
export interface ViewFiles {
  controller?: FileRecord
  component?: FileRecord
}

/** What decides the order of styles. None of it depends on when a file arrived. */
export interface StyleFacts {
  /** The files that were asked of the loader itself while the app started, in that order. */
  early: FileRecord[]
  /** Those that were asked for since, less the files of pages. */
  late: FileRecord[]
  layout?: FileRecord
  /** Those of the page that shows, outermost first. A loader without an app has none. */
  views?: ViewFiles[]
  /** The files that have been a layout, a controller or a view. */
  shown: WeakSet<FileRecord>
}

/** Files in the order of their styles, weakest first. */
export interface StyleOrder {
  all: FileRecord[]
  /** Those that the app's start, the layout and the views need. */
  ofPage: FileRecord[]
}

type Test = (record: FileRecord) => boolean

const isComponent: Test = ({ unit }) => Boolean(unit?.standIn)
const hasStyles: Test = ({ unit }) => Boolean(unit?.styles?.length)
const byName = (records: Iterable<FileRecord>): FileRecord[] =>
  [...records].sort((a, b) => (a.filename < b.filename ? -1 : 1))

/**
 * Pages that were left go first, then what the app loaded as it started, the layout, sheets that it has loaded since,
 * and each view. A file follows what it needs, and what loads it on demand.
 */
export function orderStyles(records: FileRecord[], facts: StyleFacts): StyleOrder {
  const { early, late, layout, views, shown } = facts
  const ranks = new Map<FileRecord, number>()
  const unranked = (roots: (FileRecord | undefined)[], skips?: Test): Iterable<FileRecord> =>
    dependenciesFirst(
      roots.filter((root) => root !== undefined),
      (record) => !ranks.has(record) && !skips?.(record),
    )
  const rankInTurn = (roots: (FileRecord | undefined)[], skips?: Test): void => {
    for (const record of unranked(roots, skips)) ranks.set(record, ranks.size + 1)
  }
  // These share the rank of the file that they must follow. The sort is stable, so they come after it.
  const rankAfter = (roots: FileRecord[], least: number, skips?: Test): void => {
    for (const record of unranked(roots, skips)) {
      const styled = [...record.needs.values()].filter(hasStyles)
      ranks.set(record, Math.max(least, ...styled.map((needed) => ranks.get(needed) ?? 0)))
    }
  }

  // Manifests and controllers name the components of many pages, which must not overrule the layout on all of them.
  rankInTurn(early, views && isComponent)
  const floor = ranks.size
  rankInTurn([layout])
  rankInTurn(late.filter((record) => hasStyles(record) && !isComponent(record)))
  for (const { controller, component } of views ?? []) {
    rankInTurn([controller], component && isComponent)
    rankInTurn([component])
  }
  const ofPage = [...ranks.keys()]
  const passedOver = ofPage.flatMap(({ needs }) => [...needs.values()])
  rankAfter([...passedOver, ...early, ...byName(late)], floor)
  for (const [record, rank] of ranks) rankAfter(byName(record.loads), rank, (loaded) => shown.has(loaded))

  const ranked = [...ranks].sort((a, b) => a[1] - b[1]).map(([record]) => record)
  return { all: [...unranked(byName(records)), ...ranked], ofPage }
}
