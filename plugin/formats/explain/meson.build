formats_sources += files(
  'causes.c', 'causes_dot.c', 'causes_json.c', 'causes_text.c', 'drawing.c', 'effort.c',
  'grouping.c', 'prose.c', 'rows.c', 'rows_text.c', 'script.c', 'shorten.c', 'story.c',
  'story_dot.c', 'story_json.c', 'story_text.c', 'way_out.c')
