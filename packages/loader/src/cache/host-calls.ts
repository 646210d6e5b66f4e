import type { CompileHost } from '../compile/compiled-file.ts'
import { hash } from '../hash.ts'

type Question = keyof CompileHost

/** A question that a compile step put to its host, and the hash of the answer. */
export type HostCall = [method: Question, args: string[], answer: string]

async function ask(host: CompileHost, method: Question, args: string[]): Promise<string | undefined> {
  if (method === 'settings') return JSON.stringify(host.settings)
  return (host[method] as (...args: string[]) => Promise<string | undefined>)(...args)
}

const hashAnswer = (answer: string | undefined): string => (answer === undefined ? '' : hash(answer))

/** Whether a host gives the answers that a cached result was compiled with. */
export async function answersAsBefore(host: CompileHost, calls: HostCall[]): Promise<boolean> {
  const answers = calls.map(([method, args]) => ask(host, method, args).then(hashAnswer, () => 'failed'))
  return (await Promise.all(answers)).every((answer, index) => answer === calls[index]![2])
}

/** A host that notes each call in `calls`. */
export function recording(host: CompileHost, calls: HostCall[]): CompileHost {
  const record = async (method: Question, args: string[]): Promise<string | undefined> => {
    const call: HostCall = [method, args, 'failed']
    calls.push(call)
    const answer = await ask(host, method, args)
    call[2] = hashAnswer(answer)
    return answer
  }
  return {
    get settings() {
      if (!calls.some(([method]) => method === 'settings')) void record('settings', [])
      return host.settings
    },
    read: (...args) => record('read', args) as Promise<string>,
    find: (...args) => record('find', args),
    preprocess: (...args) => record('preprocess', args),
  }
}
