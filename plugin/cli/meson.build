cli_args = ['-D_XOPEN_SOURCE=700']
archives = [
  dependency('zlib', required: get_option('archives')),
  dependency('liblzma', required: get_option('archives')),
  cc.find_library('bz2', has_headers: 'bzlib.h', required: get_option('archives')),
]
if archives[0].found() and archives[1].found() and archives[2].found()
  cli_args += '-DHAVE_ARCHIVES'
else
  archives = []
endif

reader = declare_dependency(
  sources: files(
    'input/archives.c', 'input/encodings.c', 'input/names.c', 'input/problem.c', 'input/reader.c',
    'input/scanner.c', 'input/source.c'),
  compile_args: cli_args,
  dependencies: [archives, util, twomus_static_dep])

fallback_sources = files('fallback/absent.c')
if cadical.found()
  fallback_sources = files(
    'fallback/deletion.c', 'fallback/general.c', 'fallback/hitting.c', 'fallback/map.c')
endif

twomus_exe = executable('twomus', fallback_sources,
  'check.c', 'enum.c', 'excerpt.c', 'families.c', 'find.c', 'help.c', 'job.c', 'load.c', 'main.c',
  'messages.c', 'mus.c', 'options.c', 'watch.c',
  'output/dimacs.c', 'output/labels.c', 'output/story.c', 'output/story_dot.c',
  'output/story_json.c', 'output/story_text.c', 'output/writer.c',
  dependencies: [reader, cadical],
  install: true)
install_man('twomus.1')
