loader_sources = files('load.c')

cadical = dependency('', required: false)
if get_option('cadical').allowed() and add_languages('cpp', native: false, required: false)
  probed = subproject('twomus-cadical')
  cadical = probed.get_variable('cadical')
endif
get_option('cadical').require(cadical.found(), error_message: 'install g++ and libcadical-dev')
cadical_is_pic = cadical.found() and probed.get_variable('is_pic')
cadical_is_static_pie = not cadical.found() or probed.get_variable('is_static_pie')

solver_archive = static_library('twomus-solver', cadical.found() ? 'cadical.cpp' : 'absent.c',
  include_directories: public_headers,
  dependencies: cadical,
  gnu_symbol_visibility: 'hidden',
  install: not for_wheel)
if not for_wheel
  pkgconfig.generate(solver_archive, description: 'The SAT solver that comes with twomus')
endif

# twomus_solver(), for programs and for shared libraries.
solver = declare_dependency(
  include_directories: public_headers, link_with: solver_archive, dependencies: cadical)
meson.override_dependency('twomus-solver', solver)
solver_for_libraries = cadical_is_pic ? solver : declare_dependency(
  include_directories: public_headers, sources: files('absent.c'))

# libtwomus looks for this beside itself, also before it is installed, so plugin/api builds it.
shared_solver = {
  'link_whole': solver_archive,
  'link_args': '-Wl,--version-script=' + meson.current_source_dir() / 'twomus-solver.map',
  'link_depends': files('twomus-solver.map'),
  'version': meson.project_version(),
  'soversion': 1,
  'install': true,
}
