api_sources += files('count.c', 'summary.c')
