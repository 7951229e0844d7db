check = dependency('check', required: get_option('tests'))
if not check.found()
  subdir_done()
endif

harness = declare_dependency(
  dependencies: [check, generators, twomus_static_dep],
  link_with: static_library('harness',
    'support/harness.c', 'support/samples.c', 'support/truth.c',
    dependencies: [check, generators, twomus_static_dep]))

allocator = declare_dependency(sources: 'support/allocator.c',
  link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free')

suites = {
  'engine/classes': [],
  'engine/cost': [],
  'engine/trace': [],
  'interface/interruption': [],
  'interface/memory': allocator,
  'interface/misuse': [],
  'interface/threads': dependency('threads'),
}
if cadical.found()
  oracle = declare_dependency(sources: 'support/oracle.c', dependencies: cadical)
  suites += {'engine/subsets': oracle, 'engine/listing': oracle}
endif
foreach name, needs : suites
  test(name, executable(name.underscorify(), name + '.c', dependencies: [harness, needs]),
    timeout: 300)
endforeach

if cadical.found()
  other_ipasir = shared_module('other-ipasir', 'support/other_ipasir.c', dependencies: cadical)
  test('hosts/ipasir',
    executable('hosts_ipasir', 'hosts/ipasir.c',
      c_args: '-D_POSIX_C_SOURCE=200809L',
      link_with: libtwomus_ipasir.get_static_lib(),
      dependencies: [harness, oracle, allocator]),
    env: {'TWOMUS_OTHER_IPASIR': other_ipasir.full_path()},
    depends: other_ipasir,
    timeout: 300)
endif

test('interface/dlopen',
  executable('dlopen_host', 'interface/dlopen_host.c',
    include_directories: public_headers, dependencies: dependency('dl')),
  args: libtwomus.get_shared_lib())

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

old_plugin = shared_module('old-plugin', 'support/old_plugin.c', include_directories: public_headers)

modules = ['cli/any_cnf', 'cli/commands', 'cli/explain', 'cli/input', 'cli/stopping']
if 'sanitizers' not in features # a sanitized library cannot be loaded into these
  modules += [
    'cli/public_data', 'hosts/ipasir_programs', 'hosts/marco', 'hosts/must', 'hosts/python',
    'release/install', 'release/surface',
  ]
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
    depends: [twomus_exe, generate, old_plugin, libtwomus, libtwomus_ipasir],
    timeout: 900)
endforeach
