# Defaults for `evaluation` in schemes for testing laboratories, after ISO 13528.
# Copy this file, change it, and name your copy under `profile` in the round file.
scheme: testing
method: algorithm_a
algorithm_a_uncertainty: iso13528
eligible: all
score: z
sigma_pt: robust
correlation: no
stability_criterion: sigma_pt
