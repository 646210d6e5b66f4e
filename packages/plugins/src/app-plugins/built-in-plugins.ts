const BUILT_IN =
  /^Vue\/(Directive\/i18nDirective|InstanceMethod\/(Api|FindRouteByName|GeneratePath|GetRoute|RedirectTo))(\.js)?$/

/** Whether an entry of `plugins` names helpers that every app has, so that there is no file to load. */
export function isBuiltInPlugin(name: string): boolean {
  return BUILT_IN.test(name)
}
