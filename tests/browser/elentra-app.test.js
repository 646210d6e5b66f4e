// An app in the style of ElentraJS, on a page with the real Prototype.js and jQuery, used from end to end.
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { loadway } from '../support/command.js'
import { oldLibraries } from '../support/old-page.js'
import { useSite, ways } from '../support/site.js'

const app = fileURLToPath(new URL('fixtures/gradebook', import.meta.url))

const ASSESSMENTS = [
  { id: 1, title: 'Quiz', weight: 10, attempts: 1 },
  { id: 2, title: 'Exam', weight: 60, attempts: 1 },
  { id: 3, title: 'Draft', hidden: true },
]

/** A JSON API whose every answer renews the token, and which refuses any but the latest. */
function createApi() {
  const received = []
  async function answer(request, response) {
    const { method, url, headers } = request
    if (!url.startsWith('/api/')) return false
    const body = Buffer.concat(await request.toArray()).toString()
    const isCurrent = headers.authorization === `Bearer ${received.length}`
    received.push([headers.authorization, method, decodeURIComponent(url), body].join(' ').trim())
    response.writeHead(isCurrent ? 200 : 401, { authorization: `Bearer ${received.length}` })
    const id = /\/(\d+)$/.exec(url)?.[1]
    response.end(
      JSON.stringify(
        id
          ? ASSESSMENTS[id - 1]
          : ASSESSMENTS.map((item) => ({ ...item, title: `${item.title} ${received.length}` })),
      ),
    )
    return true
  }
  return { received, answer }
}

describe.each(ways)('an ElentraJS app on its own page, %s', (way) => {
  const site = useSite(way, [app, oldLibraries])

  test('filters a list, edits in tabs, saves through a modal, and sends what the user chose', async () => {
    const { received, answer } = createApi()
    site.intercept = answer
    const page = await site.open()
    const text = (selector) => expect.poll(() => page.locator(selector).first().innerText())
    const press = (name) => page.getByRole('button', { name, exact: true }).click()
    const classesOf = (name) => page.getByText(name).getAttribute('class')

    await text('ul').toBe('Quiz 1 10%\nExam 1 60%')
    expect(new URL(page.url()).hash).toBe('#/grades/list')
    expect(await page.locator('h1').evaluate((heading) => getComputedStyle(heading).color)).toBe(
      'rgb(0, 90, 160)',
    )
    const firstPages = await page.locator('nav a').evaluateAll((links) => links.map(({ hash }) => hash))
    expect(firstPages).toEqual([...Array(3).fill('#/grades/list'), '#/grades/list/1'])

    for (const [index, label] of ['Year 1', 'Year 2', 'Published', 'Year 1'].entries()) {
      await page.getByLabel(label).click()
      await text('li').toBe(`Quiz ${index + 2} 10%`)
    }
    await press('en')
    await text('h1').toBe('Évaluations')
    await text('#language').toBe('fr')

    await page.getByText('Quiz').click()
    await press('More')
    await page.getByLabel('Attempts').fill('3')
    await press('comments')
    await page.getByLabel('Comment').fill(' Fair & square ')
    await press('weights')
    await text('output').toBe('15')
    await press('Save')
    await text('.modal-open [role=dialog] h2').toBe('Save Quiz?')
    await press('Confirm')
    await text('[role=status]').toBe('Saved')
    await expect.poll(() => page.locator('.modal-open, [role=dialog]').count()).toBe(0)
    expect([await classesOf('Next'), await classesOf('Archive')]).toEqual([
      'view-link',
      'view-link view-link-error',
    ])

    // The view stays mounted from item to item, and the tab that is kept alive still holds its draft.
    await page.getByText('Next').click()
    await text('h1').toBe('Exam')
    await press('comments')
    await page.getByLabel('Comment').press('Enter')
    await text('[role=status]').toBe('Saved,Sent')

    expect(received).toEqual([
      'Bearer 0 GET /api/assessments?published=false',
      'Bearer 1 GET /api/assessments?years[]=1&published=false',
      'Bearer 2 GET /api/assessments?years[]=1&years[]=2&published=false',
      'Bearer 3 GET /api/assessments?years[]=1&years[]=2&published=true',
      'Bearer 4 GET /api/assessments?years[]=2&published=true',
      'Bearer 5 GET /api/assessments/1',
      'Bearer 6 PUT /api/assessments/1 {"id":1,"title":"Quiz","weight":15,"attempts":"3"}',
      'Bearer 7 GET /api/assessments/2',
      'Bearer 8 POST /api/assessments/2/comments text=Fair%20%26%20square',
    ])
    const others = page.errors.filter((message) => !/The chart has no data|archive\.index/.test(message))
    expect([page.errors[0], others]).toEqual([expect.stringContaining('The chart has no data.'), []])
    expect(page.warnings.filter((message) => !message.includes('mounted hook'))).toEqual([])
  })
})

describe('the folder of that app', () => {
  const site = useSite('no-build', [app, oldLibraries])

  test('passes check', async () => {
    expect(await loadway('check', site.folder)).toEqual({
      code: 0,
      output: 'Checked 15 files and 2 routes: no problems.',
    })
  })
})
