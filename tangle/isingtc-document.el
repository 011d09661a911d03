;;; isingtc-document.el --- Read and check the structure of paper.org  -*- lexical-binding: t -*-

;;; Commentary:

;; Org's tangler drops an unresolved reference, and accepts a duplicate or unused chunk, without a
;; word.  These checks turn each into an error.

;;; Code:

(require 'cl-lib)
(require 'org)
(require 'org-element)
(require 'subr-x)

(prefer-coding-system 'utf-8-unix)
;; Neither a .dir-locals.el nor a repository above the checkout has any say.
(setq enable-local-variables nil
      vc-handled-backends nil)
;; A broken link in the prose deserves its one line, and not pages of Lisp.
(defvar backtrace-on-error-noninteractive)
(setq backtrace-on-error-noninteractive nil)
;; Or collecting garbage takes most of the time.
(setq gc-cons-threshold 200000000)
(setq org-modules nil
      org-element-use-cache nil)

(defun isingtc-output (name)
  "Return the path of NAME in the folder that the build writes to."
  (expand-file-name name (or (getenv "ISINGTC_OUTPUT") "build")))

(defconst isingtc-tag-regexp "\\\\tag{\\([^}]+\\)}"
  "An equation's tag; group 1 is its number or name.")

(defconst isingtc-reference-regexp "<<\\([^ \t\n<>(]+\\)\\((.*)\\)?>>"
  "A noweb reference; group 1 is the chunk's name.")

(defconst isingtc-test-regexp "^TEST_CASE(\"\\([^\"]+\\)\""
  "The start of a check; group 1 is its name.")

(cl-defstruct (isingtc-block (:constructor isingtc-block-create))
  name file body line chapter section)

(defun isingtc-fail-on (problems)
  "If there are PROBLEMS, print them and exit with status 1."
  (when problems
    (let ((inhibit-message nil))
      (dolist (problem problems) (message "%s" problem)))
    (kill-emacs 1)))

(defun isingtc-read-file (file)
  "Return the text of FILE."
  (with-temp-buffer
    (insert-file-contents file)
    (buffer-string)))

(defun isingtc-write-file (file text)
  "Make FILE hold TEXT, leaving it untouched if it does already."
  (unless (and (file-exists-p file) (equal text (isingtc-read-file file)))
    (make-directory (file-name-directory file) t)
    (let ((partial (concat file ".partial")))
      (with-temp-file partial (insert text))
      (rename-file partial file t))))

(defun isingtc-matches (regexp text)
  "Return group 1 of every match of REGEXP in TEXT."
  (let ((case-fold-search nil) (start 0) found)
    (while (string-match regexp text start)
      (push (match-string 1 text) found)
      (setq start (match-end 0)))
    (nreverse found)))

(defun isingtc--unindent (start end)
  "Take from the lines between START and END the indentation that they all have.
Tabs there become spaces, and no line keeps spaces at its end."
  (save-restriction
    (narrow-to-region start end)
    (let ((indent-tabs-mode nil)
          (tab-width 8))
      (goto-char start)
      (while (re-search-forward "[ \t]+$" nil t) (replace-match ""))
      (goto-char start)
      (while (re-search-forward "^ *\t[ \t]*" nil t) (untabify (match-beginning 0) (match-end 0)))
      (goto-char start)
      (let ((common (cl-loop while (re-search-forward "^ *[^ \n]" nil t)
                             minimize (1- (current-column)))))
        (when (and common (> common 0))
          (indent-rigidly (point-min) (point-max) (- common)))))))

(defun isingtc-read-document ()
  "Fill the current buffer with paper.org, with its blocks unindented."
  (insert-file-contents "paper.org")
  (let ((case-fold-search t))
    (while (re-search-forward "^[ \t]*#\\+begin_src .*\n" nil t)
      (let ((start (point)))
        (when (re-search-forward "^[ \t]*#\\+end_src" nil t)
          (isingtc--unindent start (match-beginning 0))))))
  (goto-char (point-min))
  (org-mode))

(defun isingtc-files (pattern)
  "Return the files that match PATTERN, without an editor's locks."
  (cl-remove-if (lambda (file) (string-prefix-p ".#" (file-name-nondirectory file)))
                (file-expand-wildcards pattern)))

(defun isingtc-blocks ()
  "Return the source blocks of the current buffer."
  (org-element-map (org-element-parse-buffer 'element) 'src-block
    (lambda (block)
      (isingtc-block-create
       :name (org-element-property :name block)
       :file (car (isingtc-matches ":tangle \\(\\S-+\\)"
                                   (or (org-element-property :parameters block) "")))
       :body (org-element-property :value block)
       :line (1+ (line-number-at-pos (org-element-property :post-affiliated block)))
       :chapter (org-element-property :raw-value (car (last (org-element-lineage block) 2)))
       :section (org-element-property :raw-value (org-element-lineage block '(headline)))))))

(defun isingtc-chunk (name blocks)
  "Return the one of BLOCKS called NAME."
  (cl-find name blocks :key #'isingtc-block-name :test #'equal))

(defun isingtc-references (block)
  "Return the names of the chunks that BLOCK includes."
  (isingtc-matches isingtc-reference-regexp (isingtc-block-body block)))

(defun isingtc-included (block blocks)
  "Return BLOCK and every one of BLOCKS that it includes, at any depth."
  (let ((found (list block)))
    (cl-loop for rest = found then (cdr rest) while rest
             do (dolist (name (isingtc-references (car rest)))
                  (when-let ((chunk (isingtc-chunk name blocks)))
                    (unless (memq chunk found) (nconc found (list chunk))))))
    found))

(defun isingtc-table-start (name)
  "Return the start of the first row of the table NAME."
  (save-excursion
    (goto-char (point-min))
    (unless (re-search-forward
             (format "^[ \t]*#\\+name: %s[ \t]*\n\\(?:[ \t]*#.*\n\\)*[ \t]*|" (regexp-quote name)) nil t)
      (isingtc-fail-on (list (format "paper.org: there is no table named %s" name))))
    (point)))

(defun isingtc-table (name)
  "Return the rows of the table NAME as strings.
Org's own table arguments would turn 0.590 into 0.59."
  (save-excursion
    (goto-char (isingtc-table-start name))
    (mapcar (lambda (row) (mapcar #'substring-no-properties row))
            (remq 'hline (org-table-to-lisp)))))

(defun isingtc-definition-regexp (name)
  "Return a regexp for the first line of a function whose name matches NAME."
  (format "^[A-Za-z][^(=\n]* \\(%s\\)(.*\\(?:,\n.*\\)?{$" name))

(defvar isingtc-functions nil "For each function's name, the block that defines it.")

(defun isingtc-find-functions (blocks)
  "Return the functions that BLOCKS define, each with its block."
  (cl-loop for block in blocks
           append (mapcar (lambda (name) (cons name block))
                          (isingtc-matches (isingtc-definition-regexp "[a-z_0-9]+")
                                           (isingtc-block-body block)))))

(defun isingtc-chunk-problems (blocks)
  "Return the unresolved, duplicate and unused chunks among BLOCKS."
  (let ((used (cl-mapcan (lambda (file) (isingtc-included file blocks))
                         (cl-remove-if-not #'isingtc-block-file blocks)))
        problems)
    (dolist (block blocks (nreverse problems))
      (cl-flet ((complain (what name)
                  (push (format "paper.org:%d: %s chunk %s" (isingtc-block-line block) what name)
                        problems)))
        (let ((name (isingtc-block-name block)))
          (cond ((and name (not (eq block (isingtc-chunk name blocks)))) (complain "duplicate" name))
                ((not (memq block used)) (complain "unused" (or name "without a name")))))
        (dolist (name (isingtc-references block))
          (unless (isingtc-chunk name blocks) (complain "unresolved" name)))))))

(defun isingtc-table-problems ()
  "Return the tables that have no name, such as the second half of a broken one."
  (org-element-map (org-element-parse-buffer 'greater-element) 'table
    (lambda (table)
      (unless (org-element-property :name table)
        (format "paper.org:%d: these rows belong to no named table; does a line above lack its |?"
                (line-number-at-pos (org-element-property :post-affiliated table)))))))

(provide 'isingtc-document)
;;; isingtc-document.el ends here
