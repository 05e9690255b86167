name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the notes list the commits since the last tag
          persist-credentials: false
      - uses: actions/setup-go@v5
        with:
          go-version: stable # with the latest fixes to the standard library
          cache: false
      - name: Package the extension
        working-directory: editors/vscode
        run: npm ci && npm run package -- "${GITHUB_REF_NAME#v}" --no-update-package-json
      - name: Check that solc will know its version
        run: test "$(go run -buildvcs=true ./cmd/solc version)" = "solc version $GITHUB_REF_NAME"
      - uses: goreleaser/goreleaser-action@v6
        with:
          version: '~> v2'
          args: release --clean
        env:
          GITHUB_TOKEN: ${{ github.token }}
