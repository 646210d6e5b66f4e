packages:
  - packages/*
verifyDepsBeforeRun: install
