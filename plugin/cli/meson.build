# On a small formula, loading shared libraries would take longer than all the rest.
archive_libraries = {'z': 'zlib.h', 'lzma': 'lzma.h', 'bz2': 'bzlib.h'}
can_be_static = get_option('b_sanitize') == 'none' and cc.links('int main(void) { return 0; }',
  args: ['-static-pie', '-fPIE', '-lstdc++', '-lm', '-lz', '-llzma', '-lbz2'])
is_static = get_option('static_command').require(can_be_static,
  error_message: 'static libraries are missing, or a sanitizer is on').allowed()

archives = []
foreach name, header : archive_libraries
  archives += cc.find_library(name, has_headers: header, required: get_option('archives'))
endforeach
if not (archives[0].found() and archives[1].found() and archives[2].found())
  archives = []
endif

reader_needs = declare_dependency(
  compile_args: '-D_XOPEN_SOURCE=700', dependencies: [archives, util, twomus_static_dep])
reader = declare_dependency(
  dependencies: reader_needs,
  link_with: static_library('reader',
    'input/archives.c', 'input/encodings.c', 'input/names.c', 'input/problem.c', 'input/reader.c',
    'input/scanner.c', 'input/source.c',
    c_args: archives.length() > 0 ? '-DHAVE_ARCHIVES' : [],
    dependencies: reader_needs))

fallback_sources = files('fallback/absent.c')
if cadical.found()
  fallback_sources = files(
    'fallback/deletion.c', 'fallback/general.c', 'fallback/hitting.c', 'fallback/map.c')
endif

twomus_exe = executable('twomus', fallback_sources,
  'check.c', 'enum.c', 'excerpt.c', 'families.c', 'find.c', 'help.c', 'job.c', 'load.c', 'main.c',
  'messages.c', 'mus.c', 'options.c', 'watch.c',
  'output/cases.c', 'output/dimacs.c', 'output/labels.c', 'output/story.c', 'output/story_dot.c',
  'output/story_json.c', 'output/story_text.c', 'output/writer.c',
  dependencies: [reader, cadical],
  link_args: is_static ? '-static-pie' : [],
  install: true)
install_man('twomus.1')
