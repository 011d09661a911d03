;;; isingtc-mode.el --- Org's own commands, for editing paper.org  -*- lexical-binding: t -*-

;;; Commentary:

;; The only file of this folder that is loaded into the user's Emacs, by .dir-locals.el.  It sets
;; variables only in the document's buffer, and its advice does nothing in any other.

;;; Code:

(require 'org)
(require 'org-element)

(defvar c-electric-flag)
(defvar org-export-filter-parse-tree-functions)

(defconst isingtc-mode--entry-prefix "entry:" "What a link to an entry's trail starts with.")

(define-minor-mode isingtc-mode
  "Edit, tangle, compile and export paper.org in the ways of its build."
  :lighter " isingtc"
  (when isingtc-mode
    (setq-local compile-command "make reproduce"
                indent-tabs-mode nil
                org-src-preserve-indentation t
                ;; Emacs's C++ mode does not indent as clang-format does.
                org-src-tab-acts-natively nil
                electric-indent-inhibit t)
    (add-hook 'org-open-link-functions #'isingtc-mode--open-entry nil t)
    (require 'ox)
    (setq-local org-export-filter-parse-tree-functions
                (cons #'isingtc-mode--unlink-entries
                      (default-value 'org-export-filter-parse-tree-functions)))))

(defun isingtc-mode--run (buffer program &rest arguments)
  "Run PROGRAM with ARGUMENTS, put its output in BUFFER, and return its status."
  (let ((folder default-directory)
        (inhibit-read-only t)
        (coding-system-for-read 'utf-8))
    (with-current-buffer (get-buffer-create buffer)
      (erase-buffer)
      (setq default-directory folder)
      (prog1 (apply #'call-process program nil t nil arguments)
        (goto-char (point-min))))))

(defun isingtc-mode--tangle ()
  "Tangle as the build does: in a new Emacs, which has none of the user's settings."
  (save-buffer)
  (let ((process-environment (append '("EMACSLOADPATH" "ISINGTC_OUTPUT" "LC_ALL=C.UTF-8")
                                     process-environment))
        (output "*isingtc tangle*"))
    (unless (eq 0 (isingtc-mode--run output (expand-file-name invocation-name invocation-directory)
                                     "-Q" "--batch" "-L" "tangle" "-l" "isingtc-tangle"
                                     "-f" "isingtc-tangle"))
      (with-current-buffer output
        (compilation-mode)
        (display-buffer output)
        (user-error "Nothing was tangled: %s" (buffer-substring (point) (line-end-position)))))
    (kill-buffer output)
    (message "Tangled paper.org")
    nil))

(defun isingtc-mode--around-tangle (tangle &rest arguments)
  "Tangle paper.org whole, and call TANGLE with ARGUMENTS for any other document."
  (if (and isingtc-mode (equal (file-name-nondirectory (or buffer-file-name "")) "paper.org"))
      (isingtc-mode--tangle)
    (apply tangle arguments)))

(defun isingtc-mode--around-edit (edit &rest arguments)
  "Call EDIT with ARGUMENTS.
In a chunk of ours, typing then re-indents no old line."
  (let ((is-ours isingtc-mode))
    (prog1 (apply edit arguments)
      (when is-ours
        (setq-local c-electric-flag nil
                    electric-indent-inhibit t
                    indent-tabs-mode nil)))))

(defun isingtc-mode--open-entry (path)
  "Show the trail of the entry that the link to PATH names, if it names one."
  (when (string-prefix-p isingtc-mode--entry-prefix path)
    (let ((command (expand-file-name "build/isingtc"))
          (output "*isingtc audit*"))
      (unless (file-executable-p command)
        (user-error "A trail comes from build/isingtc; run make, or M-x compile, first"))
      (isingtc-mode--run output command "audit" (substring path (length isingtc-mode--entry-prefix)))
      (with-current-buffer output (special-mode))
      (display-buffer output)
      t)))

(defun isingtc-mode--unlink-entries (tree _backend _info)
  "Return TREE with only the text of each link to an entry.
A plain export has no trails for them to lead to."
  (org-element-map tree 'link
    (lambda (link)
      (when (string-prefix-p isingtc-mode--entry-prefix (org-element-property :raw-link link))
        (dolist (part (org-element-contents link))
          (org-element-insert-before part link))
        (org-element-set-element link (make-string (org-element-property :post-blank link) ?\s))))
    nil nil nil t)
  tree)

(advice-add 'org-babel-tangle :around #'isingtc-mode--around-tangle)
(advice-add 'org-edit-src-code :around #'isingtc-mode--around-edit)

(provide 'isingtc-mode)
;;; isingtc-mode.el ends here
