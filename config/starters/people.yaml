language: $language              # of the documents: en or de

# The final report needs a provider, an authoriser and an item. Replace these placeholders.
provider:
  name: $provider
  # address: Street, town
  # email: pt@provider.example
  # logo: logo.png
coordinator: {name: $coordinator}
authoriser: {name: $authoriser, role: $role}
item:
  name: $item
comment_deadline: $deadline      # the final waits for this day, unless built with --early

# The register links codes to names, which no report or annex shows.
participants: participants.csv
# Drop each laboratory's file into this folder as it comes: CSV, XLSX, XLS or ODS.
results: results/*
