import type { Block } from './blocks.ts'
import type { Job } from './job.ts'
import type { Template } from './template/prepare-template.ts'

/** What both compilers are given. */
export interface Component {
  job: Job
  script: Block | undefined
  setup: Block | undefined
  template: Template | undefined
  /** A template whose render function gives the values of `v-bind()` in CSS. */
  variables: Template | undefined
  scopeId: string | undefined
  slotted: boolean
  typescript: boolean
  /** The render function must stand apart from `setup`, so that it can be swapped. */
  hot: boolean
}

/** Statements that define a function `render`. */
export interface RenderCode {
  code: string
  /** They get Vue's helpers with `import`, and not with `use()`. */
  isModule: boolean
}

/** What both compilers give. */
export interface ComponentCode {
  /** `<script setup>` and its companion as one script, in which every statement keeps its line. */
  setup?: string
  /** `setup` holds no TypeScript any more. */
  isStripped?: boolean
  /** Absent when there is no template, or when it is part of `setup`. */
  render?: RenderCode
  variables?: RenderCode
}
