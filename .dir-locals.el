;; Makes Org's own keys work in paper.org. docs/developing.md says what they do.
((org-mode
  (eval . (progn (load (expand-file-name "tangle/isingtc-mode"
                                         (locate-dominating-file default-directory ".dir-locals.el"))
                       nil t)
                 (isingtc-mode)))))
