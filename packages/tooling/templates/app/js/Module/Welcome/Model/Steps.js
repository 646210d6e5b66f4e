module.exports = [
  { slug: 'edit', ...use('../Asset/notes/edit.note') },
  { slug: 'grow', ...use('../Asset/notes/grow.note') },
  { slug: 'ship', ...use('../Asset/notes/ship.note') },
]
