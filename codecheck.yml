# `make reproduce` writes every file below. A codechecker adds the fields codechecker and report.
---
version: https://codecheck.org.uk/spec/config/1.0/
# The specification takes the first author as the contact for the workflow, so this names our article.
paper:
  title: "The critical temperature of a fully anisotropic Ising lattice: M A Yurishchev's calculation derived, recomputed and audited"
  authors:
    - name: The isingtc developers
  reference: "docs/article.pdf, which reproduces M A Yurishchev, J. Phys.: Condens. Matter 5, 8075 (1993)"
manifest:
  - file: build/report/table1.txt
    comment: Table 1 of the paper, published beside recomputed; table1.csv and table1.json hold all 50 digits
  - file: build/report/table2.txt
    comment: Table 2 of the paper, likewise
  - file: build/report/diff.txt
    comment: Every published number beside the computed one, with its verdict
  - file: build/report/diff.csv
    comment: The same as CSV
  - file: build/report/diff.json
    comment: The same as JSON, with each entry's trail
  - file: build/report/summary.txt
    comment: The verdicts counted, with the commit and the libraries' versions
  - file: build/report/scripts/table1_0.5_0.25.py
    comment: Checks one entry from the Hamiltonian, in plain Python; every proven entry has one
  - file: build/site/index.html
    comment: The derivation as an article
  - file: build/site/figures/crossing.svg
    comment: The crossing of equation (1)
  - file: build/site/figures/collapse.svg
    comment: The bars' curves against the scaling variable
  - file: build/site/figures/proven.svg
    comment: The estimates that are proven to lie above the true Tc
  - file: build/site/figures/table1.svg
    comment: Table 1, published points over computed curves
  - file: build/site/figures/differences.svg
    comment: Computed minus published
  - file: build/site/figures/methods.svg
    comment: The error of each method of Table 2
  - file: build/site/figures/convergence.svg
    comment: The paper's method with larger bars
  - file: build/site/figures/error_map.svg
    comment: The paper's error over all couplings
  - file: build/site/figures/error_cuts.svg
    comment: The same at fixed Jx/Jz, with the Monte Carlo points
  - file: build/site/figures/coupling_error.svg
    comment: The error of the coupling that each method infers from the true Tc
