import type { Extension } from '@loadway/kernel'

const loadInstaller = () => import('./install-plugins.ts')

const install: Extension = async (host) => {
  if (host.environment.plugins.length) await (await loadInstaller()).installPlugins(host)
}

const preload: Extension['preload'] = (loader, environment) => {
  if (!environment.plugins.length) return
  // Whatever fails here fails again in `install`, which reports it.
  loadInstaller()
    .then((installer) => installer.prefetchPlugins(loader, environment))
    .catch(() => {})
}

/** Installs the `plugins` of environment.js, if it lists any. */
export const appPlugins: Extension = /* @__PURE__ */ Object.assign(install, { preload })
