import type { Note } from '@/Handler/NoteHandler'

export interface Step extends Note {
  slug: string
}

const steps: Step[] = [
  { slug: 'edit', ...use<Note>('../Asset/notes/edit.note') },
  { slug: 'grow', ...use<Note>('../Asset/notes/grow.note') },
  { slug: 'ship', ...use<Note>('../Asset/notes/ship.note') },
]

export default steps
