packages:
  - packages/*
verifyDepsBeforeRun: install
allowBuilds:
  # Sass's optional file watcher, which nothing here uses.
  '@parcel/watcher': false
