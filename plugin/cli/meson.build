# On a small formula, loading shared libraries would take longer than all the rest.
can_be_static = get_option('b_sanitize') == 'none' and cadical_is_static_pie and cc.links(
  'int main(void) { return 0; }',
  args: ['-static-pie', '-fPIE'] + (archives.length() > 0 ? ['-lz', '-llzma', '-lbz2'] : []))
is_static = get_option('static_command').require(can_be_static,
  error_message: 'static libraries are missing, or a sanitizer is on').allowed()

twomus_exe = executable('twomus',
  'answer.c', 'backbone.c', 'check.c', 'enum.c', 'explain.c', 'filters.c', 'find.c', 'heap.c',
  'help.c', 'job.c', 'load.c', 'main.c', 'messages.c', 'mus.c', 'options.c', 'output.c', 'save.c',
  'summary.c', 'watch.c',
  dependencies: [formats, solver],
  pie: is_static or get_option('b_pie'),
  link_args: is_static ? '-static-pie' : [],
  install: true)
if not for_wheel
  install_man('twomus.1')
endif
