import { formatPlace } from '@loadway/loader/load-error'
import { checkApp } from './check-app.ts'

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** `loadway check`. Gives whether the app is free of errors. */
export async function printCheck(root: string): Promise<boolean> {
  const { findings, files, routes, isComplete } = await checkApp(root)
  for (const finding of findings) {
    console.log(`${formatPlace(finding.filename, finding)}: ${finding.severity}: ${finding.message}`)
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length
  const result =
    findings.length > 0
      ? `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`
      : 'no problems'
  console.log(
    `${findings.length > 0 ? '\n' : ''}Checked ${count(files, 'file')} and ${count(routes, 'route')}: ${result}.`,
  )
  if (!isComplete) console.log('The rest is checked once environment.js and every manifest load.')
  return errors === 0
}
