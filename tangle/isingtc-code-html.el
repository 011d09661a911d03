;;; isingtc-code-html.el --- Source blocks as linked, highlighted HTML  -*- lexical-binding: t -*-

;;; Commentary:

;; A function's name links to its definition, and a noweb reference to its chunk.  Three patterns
;; find what is highlighted, since Emacs's C++ mode would take longer than all the rest.

;;; Code:

(require 'isingtc-document)
(require 'ox-html)

(defvar isingtc-all-blocks nil "The source blocks of the document being woven.")
(defvar isingtc-homes nil "For each block, the file that it goes into.")

(defconst isingtc-longest-open-check 12 "A check of more lines than this is folded.")

(defun isingtc-slug (text)
  "Return TEXT as part of a URL."
  (string-trim (replace-regexp-in-string "[^a-z0-9]+" "-" (downcase text)) "-" "-"))

(defun isingtc-link (target text)
  "Return a link with TEXT to the element TARGET of the page."
  (format "<a href=\"#%s\">%s</a>" target text))

(defun isingtc-function-link (name)
  "Return a link to the definition of the function NAME."
  (isingtc-link (concat "fn-" name) (format "<code>%s</code>" name)))

(defun isingtc-check-link (name text)
  "Return a link with TEXT to the check NAME."
  (isingtc-link (concat "check-" (isingtc-slug name)) text))

(defconst isingtc--highlights
  `(("comment" . "//.*")
    ("string" . "\"\\(?:[^\"\\\n]\\|\\\\.\\)*\"")
    ("keyword" . ,(concat "#[a-z]+\\|"
                          (regexp-opt '("auto" "break" "case" "class" "const" "constexpr" "continue"
                                        "else" "enum" "for" "if" "inline" "namespace" "return" "static"
                                        "static_cast" "struct" "switch" "template" "throw" "using"
                                        "while")
                                      'symbols))))
  "The class of each kind of highlighted text, and its regexp.")

(defun isingtc-find-homes (blocks)
  "Return each of BLOCKS with its file."
  (cl-loop for file in (cl-remove-if-not #'isingtc-block-file blocks)
           append (mapcar (lambda (block) (cons block (isingtc-block-file file)))
                          (isingtc-included file blocks))))

(defun isingtc--identifier-html (name start block)
  "Return the identifier NAME, found at START in BLOCK, as HTML."
  (let ((home (cdr (assoc name isingtc-functions))))
    (cond ((equal name "TEST_CASE")
           (looking-at "(\"\\([^\"]+\\)")
           (format "<span id=\"check-%s\">%s</span>" (isingtc-slug (match-string 1)) name))
          ((not (and home (looking-at-p "[(<]") (not (eq (char-before start) ?.)))) name)
          ((and (eq home block)
                (save-excursion
                  (beginning-of-line)
                  (looking-at-p (isingtc-definition-regexp name))))
           (format "<b id=\"fn-%s\">%s</b>" name name))
          (t (isingtc-link (concat "fn-" name) name)))))

(defun isingtc--next-token-html (block)
  "Move over one token of BLOCK, and return it as HTML."
  (let ((start (point))
        (class (car (cl-find-if #'looking-at isingtc--highlights :key #'cdr))))
    (cond ((looking-at isingtc-reference-regexp)
           (goto-char (match-end 0))
           (if (match-string 2)
               (format "⟨%s%s⟩" (match-string 1) (match-string 2))
             (isingtc-link (concat "chunk-" (match-string 1)) (format "⟨%s⟩" (match-string 1)))))
          (class
           (goto-char (match-end 0))
           (format "<span class=\"%s\">%s</span>" class
                   (org-html-encode-plain-text (buffer-substring-no-properties start (point)))))
          ((looking-at "[A-Za-z_0-9]+")
           (goto-char (match-end 0))
           (isingtc--identifier-html (match-string-no-properties 0) start block))
          (t (forward-char)
             (skip-chars-forward "^A-Za-z_0-9<\"/#\n")
             (org-html-encode-plain-text (buffer-substring-no-properties start (point)))))))

(defun isingtc--next-line-html (block)
  "Move over one line of BLOCK, and return it as HTML that can wrap legibly."
  (let ((indent (skip-chars-forward " "))
        (tokens (cl-loop until (eolp) concat (isingtc--next-token-html block))))
    (forward-line)
    (format "<span class=\"line\" style=\"--indent:%d\"><span class=\"indent\">%s</span>%s\n</span>"
            indent (make-string indent ?\s) tokens)))

(defun isingtc--code-html (block)
  "Return the body of BLOCK as HTML."
  (with-temp-buffer
    (insert (isingtc-block-body block))
    (goto-char (point-min))
    (let ((case-fold-search nil))
      (format "<pre><code>%s</code></pre>"
              (cl-loop until (eobp) concat (isingtc--next-line-html block))))))

(defun isingtc-src-block-html (element _contents info)
  "Transcode the source block ELEMENT with INFO.  A caption folds it.
What has the class web is left out in print."
  (let* ((block (cl-find (org-element-property :value element) isingtc-all-blocks
                         :key #'isingtc-block-body :test #'equal))
         (name (isingtc-block-name block))
         (file (cdr (assq block isingtc-homes)))
         (file-id (concat "file-" (isingtc-slug file)))
         (checks (isingtc-matches isingtc-test-regexp (isingtc-block-body block))))
    (cond
     ((not (equal (org-element-property :language element) "cpp")) "")
     ((not name)
      (format "<details class=\"code web\" id=\"%s\"><summary>%s</summary>%s</details>"
              file-id file (isingtc--code-html block)))
     (t
      (let ((code (format "<p class=\"chunk\"><span>⟨%s⟩</span> %s</p>%s"
                          name (isingtc-link file-id file) (isingtc--code-html block)))
            (class (cond (checks "code check")
                         ((string-search "/// Equation (" (isingtc-block-body block)) "code")
                         ((string-prefix-p "tests/" file) "code check web")
                         (t "code web")))
            (is-open (and checks
                          (<= (cl-count ?\n (isingtc-block-body block)) isingtc-longest-open-check)))
            (summary
             (cond ((org-export-get-caption element)
                    (org-export-data (org-export-get-caption element) info))
                   (checks
                    (format "Checked: %s." (org-html-encode-plain-text (string-join checks "; ")))))))
        (if summary
            (format "<details class=\"%s\" id=\"chunk-%s\"%s><summary>%s</summary>%s</details>"
                    class name (if is-open " open" "") summary code)
          (format "<div class=\"%s\" id=\"chunk-%s\">%s</div>" class name code)))))))

(provide 'isingtc-code-html)
;;; isingtc-code-html.el ends here
