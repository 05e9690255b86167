name: Grammars

on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      security-events: write # for the upload
      actions: read # for the upload, in a private repository
    steps:
      - uses: actions/checkout@v4
      - uses: solomonoff-lang/sol@main
        with:
          paths: grammars
          strict: true
          format: true
          sarif-file: solc.sarif
      - uses: github/codeql-action/upload-sarif@v4
        if: ${{ !cancelled() && hashFiles('solc.sarif') != '' }} # also after a failed check
        with:
          sarif_file: solc.sarif
