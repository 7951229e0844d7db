modules += [
  'cli/any_cnf', 'cli/choices', 'cli/commands', 'cli/configurations', 'cli/core', 'cli/input',
  'cli/names', 'cli/output', 'cli/stopping', 'cli/wcnf',
]
unsanitized_modules += 'cli/public_data'
