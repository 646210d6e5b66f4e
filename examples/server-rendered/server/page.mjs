const TEXTS = {
  en: {
    title: 'The planets',
    lead: 'Eight planets orbit the Sun. Five of them are easy to see with the naked eye: Mercury, Venus, Mars, Jupiter and Saturn.',
    planets: 'From the Sun outwards',
    log: 'Observing log',
    other: { locale: 'fr', name: 'Français' },
  },
  fr: {
    title: 'Les planètes',
    lead: 'Huit planètes tournent autour du Soleil. Cinq se voient facilement à l’œil nu : Mercure, Vénus, Mars, Jupiter et Saturne.',
    planets: 'En partant du Soleil',
    log: 'Carnet d’observation',
    other: { locale: 'en', name: 'English' },
  },
}

export const LOCALES = Object.keys(TEXTS)

/** The page, in one of `LOCALES`. Nothing in it comes from a request; whatever does must be escaped. */
export function renderPage(locale, script) {
  const { title, lead, planets, log, other } = TEXTS[locale]
  const params = JSON.stringify({ _locale: locale })
  return `<!doctype html>
<html lang="${locale}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/page.css" />
    <script type="module" src="/${script}"></script>
  </head>
  <body>
    <header>
      <h1>${title}</h1>
      <a href="/${other.locale}/" lang="${other.locale}" hreflang="${other.locale}">${other.name}</a>
    </header>
    <main>
      <p class="lead">${lead}</p>
      <div class="panels">
        <section>
          <h2>${planets}</h2>
          <div id="planets" data-route="planets.index" data-route-params='${params}'></div>
        </section>
        <section>
          <h2>${log}</h2>
          <div id="log" data-route="log" data-route-params='${params}' data-history="memory"></div>
        </section>
      </div>
    </main>
  </body>
</html>
`
}
