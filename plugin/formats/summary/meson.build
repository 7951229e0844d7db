formats_sources += files(
  'report.c', 'report_dot.c', 'report_json.c', 'report_text.c', 'wording.c')
