;;; isingtc-tangle.el --- Tangle paper.org, without losing a hand edit  -*- lexical-binding: t -*-

;;; Commentary:

;; Org tangles into a staging folder, and only files that changed are copied out.  Each carries a
;; checksum of its text, so a hand edit is recognised even in a fresh clone.

;;; Code:

(require 'isingtc-index)
(require 'ob-tangle)

(defconst isingtc-tangled-folders '("src/isingtc/paper" "tests/paper"))
(defconst isingtc-staging (isingtc-output "tangle/staging/"))
(defconst isingtc-header-lines 3)
(defconst isingtc-generated-line-regexp "\\` *\\({\"\\|if (tag == \\)"
  "A line of C++ that is made from a table or a display.")

(defvar isingtc-document nil "The buffer of paper.org, for the Lisp blocks that make C++ from it.")

(defun isingtc-table-as-cpp (name)
  "Return the table NAME as rows of C++ string literals."
  (mapconcat (lambda (row) (format "{%s}," (mapconcat #'prin1-to-string row ", ")))
             (isingtc-table name) "\n"))

(defun isingtc--checksum (body)
  "Return a short digest of BODY."
  (substring (sha1 (encode-coding-string body 'utf-8)) 0 12))

(defun isingtc--with-header (body section)
  "Return BODY under a header that names its SECTION."
  (format "// Tangled from paper.org, \"%s\".\n// Edit it there. Checksum %s.\n\n%s"
          section (isingtc--checksum body) body))

(defun isingtc--hand-edited-p (file text)
  "Tell whether FILE is neither TEXT nor the result of an earlier tangle."
  (when (file-exists-p file)
    (let ((old (isingtc-read-file file)))
      (not (or (equal old text)
               (and (string-match "\\`// Tangled .*\n// .* Checksum \\(\\w+\\)\\.\n\n" old)
                    (equal (match-string 1 old)
                           (isingtc--checksum (substring old (match-end 0))))))))))

(defun isingtc--without-prose ()
  "Return the properties and the blocks of the current buffer.
Org tangles these sooner, with a heading for each.  They also lack the guard of
\"The files\", which stops Org's tangler where it would run without our checks."
  (mapconcat (lambda (element)
               (buffer-substring (org-element-property :begin element)
                                 (org-element-property :end element)))
             (org-element-map (org-element-parse-buffer 'element) '(keyword src-block) #'identity)
             "* Next\n"))

(defun isingtc--stage ()
  "Run Org's tangler on the blocks of the current buffer, in the staging folder."
  (delete-directory isingtc-staging t)
  (let ((copy (expand-file-name "paper.org" isingtc-staging))
        (isingtc-document (current-buffer))
        (org-confirm-babel-evaluate nil)
        (org-babel-noweb-error-all-langs t)
        (org-src-preserve-indentation t)
        (org-babel-default-header-args (cons '(:mkdirp . "yes") org-babel-default-header-args))
        (standard-output #'ignore)
        (inhibit-message t))
    (isingtc-write-file copy (isingtc--without-prose))
    (org-babel-tangle-file copy)))

(defun isingtc--line-map (file text sources)
  "Return, for each line of the TEXT of FILE, its line in paper.org.
SOURCES are the file's block and then the chunks it includes."
  (let ((tangled (nthcdr isingtc-header-lines (split-string text "\n")))
        (line isingtc-header-lines)
        rows)
    (cl-labels
        ((emit (origin) (pop tangled) (push (format "%s\t%d\t%d\n" file (cl-incf line) origin) rows))
         (walk (block)
           (cl-loop for source in (butlast (split-string (isingtc-block-body block) "\n"))
                    for origin from (isingtc-block-line block)
                    for name = (car (isingtc-matches isingtc-reference-regexp source))
                    do (cond ((not name) (emit origin))
                             ((string-search "(" source)
                              (while (string-match-p isingtc-generated-line-regexp (car tangled))
                                (emit origin)))
                             (t (walk (isingtc-chunk name sources)))))))
      (walk (car sources)))
    (apply #'concat (nreverse rows))))

(defun isingtc--checksums (files)
  "Return what sha256sum prints for FILES, for the build to compare."
  (mapconcat (lambda (file)
               (with-temp-buffer
                 (set-buffer-multibyte nil)
                 (insert-file-contents-literally file)
                 (format "%s  %s\n" (secure-hash 'sha256 (current-buffer)) file)))
             files ""))

(defun isingtc-tangle ()
  "Check paper.org, and bring the tangled files up to date."
  (with-temp-buffer
    (isingtc-read-document)
    (let ((blocks (isingtc-blocks)) outputs line-map)
      (isingtc-fail-on (append (isingtc-chunk-problems blocks) (isingtc-table-problems)))
      (isingtc-fail-on (isingtc-index-problems blocks))
      (let ((isingtc-functions (isingtc-find-functions blocks))) (isingtc--stage))
      (dolist (block (cl-remove-if-not #'isingtc-block-file blocks))
        (let* ((file (isingtc-block-file block))
               (sources (isingtc-included block blocks))
               (text (isingtc--with-header (isingtc-read-file (concat isingtc-staging file))
                                           (isingtc-block-chapter (or (cadr sources) block)))))
          (push (cons file text) outputs)
          (push (isingtc--line-map file text sources) line-map)))
      (isingtc-fail-on
       (append
        (cl-loop for (file . text) in outputs
                 when (isingtc--hand-edited-p file text)
                 collect (format "%s was edited by hand. Make the change in paper.org, then delete \
this file to have it tangled again." file))
        (cl-loop for folder in (cl-remove-if-not #'file-directory-p isingtc-tangled-folders)
                 append (cl-loop for file in (directory-files-recursively folder "\\`[^.].*\\.[ch]pp\\'")
                                 unless (assoc file outputs)
                                 collect (format "%s does not come from paper.org" file)))))
      (cl-loop for (file . text) in outputs do (isingtc-write-file file text))
      (isingtc-write-file (isingtc-output "tangle/lines.tsv") (apply #'concat line-map))
      (let ((checksums (isingtc--checksums (cons "paper.org" (sort (mapcar #'car outputs) #'string<)))))
        (isingtc-write-file "tangle/checksums" checksums)
        (isingtc-write-file (isingtc-output "tangle/checksums") checksums)))))

(provide 'isingtc-tangle)
;;; isingtc-tangle.el ends here
