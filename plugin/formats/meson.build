archive_libraries = {'z': 'zlib.h', 'lzma': 'lzma.h', 'bz2': 'bzlib.h'}
archives = []
foreach name, header : archive_libraries
  archives += cc.find_library(name, has_headers: header, required: get_option('archives'))
endforeach
if not (archives[0].found() and archives[1].found() and archives[2].found())
  archives = []
endif

formats_sources = files(
  'choices/cells.c', 'choices/choices.c', 'choices/kconfig.c', 'choices/list.c',
  'choices/reading.c', 'choices/rows.c', 'choices/solution.c', 'choices/table.c', 'choices/term.c',
  'problem/answers.c', 'problem/comment.c', 'problem/complaint.c', 'problem/format.c',
  'problem/names.c',
  'problem/nearest.c', 'problem/origins.c', 'problem/problem.c', 'problem/unicode.c',
  'read/archives.c', 'read/declarations.c', 'read/encodings.c', 'read/foreign.c', 'read/guess.c',
  'read/header.c', 'read/parser.c', 'read/reader.c', 'read/scanner.c', 'read/source.c',
  'write/dimacs.c', 'write/families.c', 'write/ids.c', 'write/model.c', 'write/packers.c',
  'write/sink.c', 'write/words.c')
subdir('explain')
subdir('summary')

# For the command and for Python. It never prints or exits, and keeps no state of its own.
formats_needs = declare_dependency(
  compile_args: '-D_XOPEN_SOURCE=700', dependencies: [archives, util, twomus_static_dep])
formats = declare_dependency(
  dependencies: formats_needs,
  link_with: static_library('formats', formats_sources,
    c_args: archives.length() > 0 ? '-DHAVE_ARCHIVES' : [],
    gnu_symbol_visibility: 'hidden',
    pic: true,
    dependencies: formats_needs))
