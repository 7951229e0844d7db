api_sources = files(
  'clauses.c', 'handle.c', 'iterator.c', 'library.c', 'life.c', 'listing.c', 'plugin.c',
  'preferences.c', 'progress.c', 'query.c', 'request.c', 'subsets.c')
subdir('explain')
subdir('repair')
subdir('summary')

libtwomus = both_libraries('twomus', api_sources, core_sources, loader_sources, util_sources,
  dependencies: dependency('dl'),
  include_directories: [project_root, public_headers],
  gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'twomus.map',
  link_depends: 'twomus.map',
  version: meson.project_version(),
  soversion: 1,
  install: not for_wheel)

# twomus_attach_library looks for it beside libtwomus, also before they are installed.
libtwomus_solver = []
if cadical_is_pic and not for_wheel
  libtwomus_solver = shared_library('twomus-solver', kwargs: shared_solver)
endif

twomus_dep = declare_dependency(
  include_directories: public_headers, link_with: libtwomus.get_shared_lib())
twomus_static_dep = declare_dependency(
  include_directories: public_headers, link_with: libtwomus.get_static_lib())
meson.override_dependency('twomus', twomus_dep, static: false)
meson.override_dependency('twomus', twomus_static_dep, static: true)

if not for_wheel
  pkgconfig.generate(libtwomus, description: 'Minimal unsatisfiable subsets and repairs of CNF')
endif
