# What a release holds. docs/ci.md says how one is made.
version: 2
project_name: sol

builds:
  - &program
    id: solc
    main: ./cmd/solc
    binary: solc
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    # -buildvcs stamps the tag into a program, which is where "solc version" finds it.
    flags: [-trimpath, -buildvcs=true]
    ldflags: [-s -w]
    mod_timestamp: '{{ .CommitTimestamp }}'
  - <<: *program
    id: sol-lsp
    main: ./cmd/sol-lsp
    binary: sol-lsp

archives:
  - name_template: '{{ .ProjectName }}_{{ .Version }}_{{ .Os }}_{{ .Arch }}'
    formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files: [LICENSE, README.md, spec.md, docs/*]

checksum:
  name_template: checksums.txt
  algorithm: sha256
  extra_files: &extension
    - glob: editors/vscode/sol.vsix

release:
  draft: true
  prerelease: auto
  extra_files: *extension
