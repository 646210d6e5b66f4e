import { describe, expect, it } from 'vitest'
import { parseControllerName } from './controller-name.ts'

describe('parseControllerName', () => {
  it.each([
    'Blog.Post.show',
    'Blog.PostController.showAction',
    'Blog.PostController.show',
    'Blog:Post:show',
    'Blog:PostController:showAction',
    'Blog:PostController::showAction',
  ])('reads %s', (name) => {
    expect(parseControllerName(name)).toEqual({
      module: 'Blog',
      controller: 'PostController',
      action: 'showAction',
    })
  })

  it('takes a controller in a subfolder', () => {
    expect(parseControllerName('Blog.Admin/Post.show').controller).toBe('Admin/PostController')
  })

  it('reaches only actions', () => {
    expect(parseControllerName('Blog.Post.constructor').action).toBe('constructorAction')
  })

  it.each(['', 'Blog.Post', 'Blog.Post.show.more', 'Blog.../Post.show', 'App\\Controller\\Post::show'])(
    'does not read %j',
    (name) => {
      expect(parseControllerName(name)).toBeUndefined()
    },
  )
})
