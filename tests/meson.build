check = dependency('check', required: get_option('tests'))
if not check.found()
  subdir_done()
endif

harness = declare_dependency(
  dependencies: [check, generators, twomus_static_dep],
  link_with: static_library('harness',
    'support/harness.c', 'support/samples.c', 'support/truth.c',
    dependencies: [check, generators, twomus_static_dep]))

allocator = declare_dependency(
  link_whole: static_library('allocator', 'support/allocator.c', include_directories: project_root),
  link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free')

if cadical.found()
  oracle = declare_dependency(dependencies: cadical,
    link_with: static_library('oracle', 'support/oracle.c', dependencies: [harness, cadical]))
  mixed = declare_dependency(dependencies: solver,
    link_with: static_library('mixed', 'support/mixed.c', 'support/unreliable.c',
      dependencies: [harness, solver]))
endif

# Each folder adds its Check suites, with what they need, and its Python modules. A sanitized
# library cannot be loaded into the `unsanitized_modules`.
suites = {}
modules = []
unsanitized_modules = []
module_needs = [twomus_exe, generate, libtwomus, libtwomus_ipasir, libtwomus_solver]
foreach folder : [
  'cli', 'engine', 'explain', 'general', 'hosts', 'interface', 'preferences', 'python', 'release',
  'repairs', 'summary',
]
  subdir(folder)
endforeach

# Each of these builds the project anew, so ./dev leaves them to its deeper check.
packaging = ['python/pip', 'release/install']

foreach name, needs : suites
  test(name, executable(name.underscorify(), name + '.c', dependencies: [harness, needs]),
    timeout: 300)
endforeach

if not python.found()
  subdir_done()
endif

features = []
foreach name, present : {
  'archives': archives.length() > 0,
  'cadical': cadical.found(),
  'sanitizers': get_option('b_sanitize') != 'none',
}
  features += present ? name : []
endforeach

if 'sanitizers' not in features
  modules += unsanitized_modules
endif
foreach name : modules
  test(name, python,
    args: ['-m', 'support.run', name.replace('/', '.test_')],
    workdir: meson.current_source_dir(),
    env: {
      'PYTHONDONTWRITEBYTECODE': '1',
      'PYTHONPATH': meson.project_source_root() / 'plugin/python',
      'TWOMUS_BUILD': meson.project_build_root(),
      'TWOMUS_FEATURES': ' '.join(features),
      'TWOMUS_LIBRARY': libtwomus.get_shared_lib().full_path(),
    },
    depends: module_needs,
    suite: name in packaging ? 'packaging' : [],
    priority: name == 'cli/public_data' ? 1 : 0,  # the slowest starts first
    timeout: 900)
endforeach
