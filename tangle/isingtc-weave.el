;;; isingtc-weave.el --- Weave paper.org into a static site  -*- lexical-binding: t -*-

;;; Commentary:

;; Org's HTML exporter, with its own mathematics, code and tables.  The result needs no network, and
;; has the same bytes every time.

;;; Code:

(require 'isingtc-controls-html)
(require 'isingtc-diagrams)
(require 'isingtc-index)

(defconst isingtc-site (isingtc-output "site/"))
(defvar isingtc-index nil "The rows of the index of equations.")
(defvar isingtc-last-table nil "The number of the last table of our own.")
(defvar isingtc-last-figure nil "The number of the last figure.")

(defun isingtc--fragment-html (fragment _contents _info)
  "Transcode the inline formula FRAGMENT."
  (isingtc-math (string-trim (org-element-property :value fragment) "\\$" "\\$")))

(defun isingtc--equation-html (environment _contents _info)
  "Transcode the displayed formula ENVIRONMENT, linked to its entry and its code."
  (let* ((source (org-element-property :value environment))
         (number (car (isingtc-matches isingtc-tag-regexp source)))
         (row (assoc number isingtc-index))
         (formula (format "<div class=\"math display\">%s</div>"
                          (org-html-encode-plain-text (isingtc-bare-tex source)))))
    (if (not row)
        (format "<div class=\"equation\">%s<p class=\"links\"></p></div>" formula)
      (format "<div class=\"equation\" id=\"eq-%s\">%s<span class=\"number\">%s</span>\
<p class=\"links\">%s · %s</p></div>"
              number formula (isingtc-link (concat "equation:" number) (format "(%s)" number))
              (isingtc-function-link (nth 1 row))
              (isingtc-check-link (nth 2 row) "check")))))

(defun isingtc--captioned (element html info)
  "Return the table HTML under the caption of ELEMENT, exported with INFO.
Tables 1 and 2 are the paper's, and the others are numbered from 3."
  (if-let ((caption (org-export-get-caption element)))
      (let ((number (or (car (isingtc-matches "\\`table-\\([12]\\)\\'"
                                              (or (org-element-property :name element) "")))
                        (cl-incf isingtc-last-table))))
        (format "<figure class=\"table\"><figcaption><span class=\"figure-number\">\
Table %s:</span> %s</figcaption>%s</figure>"
                number (org-export-data caption info) html))
    html))

(defun isingtc--linked-rows (rows id-of)
  "Return the body of ROWS, with the numbers linked to the entry ID-OF their row."
  (cl-loop for row in (cdr rows) for id = (funcall id-of row)
           collect (cons (car row) (mapcar (lambda (cell) (isingtc-entry-html id cell)) (cdr row)))))

(defun isingtc--cell-html (text)
  "Return the TEXT of a table's cell, with its formulas marked for typesetting."
  (replace-regexp-in-string "\\$\\([^$]+\\)\\$"
                            (lambda (formula) (save-match-data (isingtc-math (substring formula 1 -1))))
                            text t t))

(defun isingtc--index-html (rows)
  "Return the index of equations, with these ROWS."
  (isingtc-table-html
   "words index" (isingtc-heading-row '("Equation" "Function" "Check"))
   (cl-loop for (number function test) in rows
            collect (list (isingtc-equation-link number) (isingtc-function-link function)
                          (isingtc-check-link test test)))))

(defun isingtc--symbols-html (table info)
  "Transcode the TABLE of symbols with INFO, folded like supporting code."
  (let ((rows (isingtc-table "symbols")))
    (cl-flet ((as-code (text) (format "<code>%s</code>" (org-html-encode-plain-text text))))
      (format "<details class=\"code web\"><summary>%s</summary>%s</details>"
              (org-export-data (org-export-get-caption table) info)
              (isingtc-table-html "words" (isingtc-heading-row (car rows))
                                  (mapcar (lambda (row) (mapcar #'as-code row)) (cdr rows)))))))

(defun isingtc--table-html (table _contents info)
  "Transcode TABLE with INFO."
  (if (equal (org-element-property :name table) "symbols")
      (isingtc--symbols-html table info)
    (isingtc--numbered-table-html table info)))

(defun isingtc--numbered-table-html (table info)
  "Transcode TABLE with INFO, according to its name."
  (let* ((name (org-element-property :name table))
         (rows (isingtc-table name))
         (head (isingtc-heading-row (car rows))))
    (isingtc--captioned
     table
     (pcase name
       ("table-1" (isingtc-table-1-html rows))
       ("table-2" (isingtc-table-2-html rows))
       ("percentages" (isingtc-percentages-html rows))
       ("printed-weights" (isingtc-weights-html rows))
       ("equation-index" (isingtc--index-html (cdr rows)))
       ("printed-orbits"
        (isingtc-table-html
         "numbers tight" head
         (isingtc-entry-rows rows (lambda (list i cell)
                                    (isingtc-entry-html (format "appendix:%s:%s" list i) cell)))))
       ("printed-examples"
        (isingtc-table-html
         "numbers" head
         (isingtc--linked-rows rows (pcase-lambda (`(,_ ,i ,j)) (format "appendix:examples:%s,%s" i j)))))
       ("quoted-in-text"
        (isingtc-table-html
         "words" (isingtc-heading-row (mapcar #'isingtc-typeset (car rows)))
         (cl-loop for (source quantity value . rest) in (cdr rows)
                  for id = (if (equal quantity "Kc") (concat "claim:kc:" source) "claim:real-space")
                  collect `(,(isingtc-in-words source) ,(isingtc-typeset quantity)
                            ,(isingtc-link id value) ,@rest))))
       (_ (let ((cells (mapcar (lambda (row) (mapcar #'isingtc--cell-html row)) rows)))
            (isingtc-table-html "numbers" (isingtc-heading-row (car cells)) (cdr cells)))))
     info)))

(defun isingtc--figure-html (html element info &optional downloads)
  "Return HTML as the next figure, with the caption of ELEMENT exported with INFO.
DOWNLOADS are its files, each with the text of its link."
  (format "<figure>%s<figcaption><span class=\"figure-number\">Figure %d:</span> %s</figcaption>%s</figure>"
          html (cl-incf isingtc-last-figure) (org-export-data (org-export-get-caption element) info)
          (if (not downloads) ""
            (format "<p class=\"links\">Download %s</p>"
                    (mapconcat (pcase-lambda (`(,file . ,text))
                                 (format "<a href=\"%s\" download>%s</a>" file text))
                               downloads " · ")))))

(defun isingtc--paragraph-html (paragraph contents info)
  "Transcode PARAGRAPH with CONTENTS and INFO.  One with a caption is a figure."
  (if (not (org-export-get-caption paragraph))
      (org-html-paragraph paragraph contents info)
    (let* ((path (org-element-property :path (car (org-element-contents paragraph))))
           (data (concat (file-name-base path) ".dat"))
           (has-data (file-exists-p (isingtc-output (concat "report/data/" data)))))
      (isingtc--figure-html contents paragraph info
                            `((,path . "the figure")
                              ,@(when has-data `((,(concat "figures/" data) . "its data"))))))))

(defun isingtc--answer-html (block contents info)
  "Transcode the special BLOCK with CONTENTS and INFO.  An answer is folded."
  (if (equal (org-element-property :type block) "answer")
      (format "<details class=\"answer\"><summary>Answer</summary>%s</details>" contents)
    (org-html-special-block block contents info)))

(defun isingtc--keyword-html (keyword _contents info)
  "Transcode KEYWORD with INFO, if it stands for something made."
  (when (equal (org-element-property :key keyword) "GENERATED")
    (pcase (org-element-property :value keyword)
      ("crossing-explorer" (isingtc-fill-template "crossing.html" nil))
      ("calculator" (isingtc-calculator-html))
      ("orbits" (isingtc--figure-html (isingtc-orbits-html) keyword info))
      ("contents" (string-replace "Table of Contents" "Contents" (org-html-toc 2 info)))
      (name (isingtc--captioned keyword (isingtc-generated-html name) info)))))

(defun isingtc--image-size (path)
  "Return the attributes that reserve room for the figure at PATH in the site."
  (let ((svg (isingtc-read-file (concat isingtc-site path))))
    (string-match "viewBox=\"0 0 \\([0-9]+\\) \\([0-9]+\\)" svg)
    (format "width=\"%s\" height=\"%s\"" (match-string 1 svg) (match-string 2 svg))))

(defun isingtc--place-html (link description info)
  "Return, for print, the section that LINK leads to, given INFO.
It is empty if the link's DESCRIPTION names its place already."
  (let* ((target (org-export-resolve-id-link link info))
         (chapter (org-element-property :raw-value (car (last (org-element-lineage target nil t) 2))))
         (number (org-export-get-headline-number target info)))
    (if (string-match-p "\\`\\(?:Appendix\\|Table\\) " description) ""
      (format "<span class=\"place\"> (%s)</span>"
              (if number (concat "section " (mapconcat #'number-to-string number "."))
                (car (split-string chapter "\\.")))))))

(defun isingtc--link-html (link description info)
  "Transcode LINK with DESCRIPTION and INFO, giving a figure its caption as text."
  (let ((path (org-element-property :path link)))
    (cond ((equal (org-element-property :type link) "entry") (isingtc-link path description))
          ((string-suffix-p ".svg" path)
           (format "<img src=\"%s\" %s alt=\"%s\">" path (isingtc--image-size path)
                   (replace-regexp-in-string
                    "[$\"\\]" ""
                    (org-element-interpret-data
                     (org-export-get-caption (org-export-get-parent link))))))
          ((equal (org-element-property :type link) "custom-id")
           (concat (org-html-link link description info) (isingtc--place-html link description info)))
          (t (org-html-link link description info)))))

(defun isingtc--reference (datum _info)
  "Return an anchor for DATUM that is the same in every run, unlike Org's own."
  (pcase (org-element-type datum)
    ('headline (isingtc-slug (org-element-property :raw-value datum)))
    (type (format "%s-%d" type (org-element-property :begin datum)))))

(defun isingtc--cited (key)
  "Return the value of KEY in CITATION.cff."
  (car (isingtc-matches (format "^%s: \\(.*\\)" key) (isingtc-read-file "CITATION.cff"))))

(defun isingtc--page-html (contents info)
  "Return the whole page round CONTENTS, with the title from INFO."
  (isingtc-fill-template
   "page.html"
   `(("title" . ,(org-export-data (plist-get info :title) info))
     ("subtitle" . ,(org-export-data (plist-get info :subtitle) info))
     ("version" . ,(isingtc--cited "version"))
     ("date" . ,(isingtc--cited "date-released"))
     ("checksum" . ,(substring (secure-hash 'sha256 (isingtc-read-file "paper.org")) 0 16))
     ("article" . ,contents)
     ("trails" . ,(mapconcat (pcase-lambda (`(,_ . ,entry))
                               (isingtc-trail-html entry (isingtc-recompute-html entry)))
                             isingtc-entries "")))))

(org-link-set-parameters "entry")
(org-export-define-derived-backend 'isingtc 'html
  :translate-alist '((inner-template . (lambda (contents _info) contents))
                     (keyword . isingtc--keyword-html)
                     (latex-environment . isingtc--equation-html)
                     (latex-fragment . isingtc--fragment-html)
                     (link . isingtc--link-html)
                     (paragraph . isingtc--paragraph-html)
                     (special-block . isingtc--answer-html)
                     (src-block . isingtc-src-block-html)
                     (table . isingtc--table-html)
                     (template . isingtc--page-html)))

(defun isingtc--copy-assets ()
  "Copy the styles, the scripts, KaTeX and the audit's data into the site."
  (let ((katex (or (getenv "KATEX") "/usr/share/javascript/katex")))
    (cl-flet ((copy (folder names target)
                (make-directory (concat isingtc-site target) t)
                (dolist (name names)
                  (copy-file (expand-file-name name folder) (concat isingtc-site target name) t))))
      (copy "tangle/site" (directory-files "tangle/site" nil "\\`[^.].*\\.\\(css\\|js\\)\\'") "")
      (copy (isingtc-output "report")
            '("diff.csv" "diff.json" "table1.csv" "table2.csv" "surface.tsv") "")
      (copy (isingtc-output "report/scripts")
            (directory-files (isingtc-output "report/scripts") nil "\\.py\\'") "scripts/")
      (copy (isingtc-output "report/data")
            (directory-files (isingtc-output "report/data") nil "\\.dat\\'") "figures/")
      (copy katex '("katex.min.js" "katex.min.css") "katex/")
      (let ((fonts (expand-file-name "fonts" katex)))
        (copy fonts (directory-files fonts nil "\\`KaTeX") "katex/fonts/")))))

(defun isingtc--dead-entry-links ()
  "Return a complaint about each link of the current buffer to an unknown entry."
  (save-excursion
    (cl-loop while (re-search-forward "\\[\\[entry:\\([^]]*\\)\\]" nil t)
             unless (assoc (match-string 1) isingtc-entries)
             collect (format "paper.org:%d: the audit has no entry %s"
                             (line-number-at-pos) (match-string 1)))))

(defun isingtc-weave ()
  "Check the numbers in the prose, and write the site."
  (isingtc-check-facts)
  (isingtc-draw-diagrams)
  (setq isingtc-entries (isingtc-read-entries))
  (with-temp-buffer
    (isingtc-read-document)
    (isingtc-fail-on (isingtc--dead-entry-links))
    (when (looking-at ".*file:docs/article\\.pdf.*") ; for those who see the source on a hosting site
      (replace-match ""))
    (let* ((isingtc-all-blocks (isingtc-blocks))
           (isingtc-functions (isingtc-find-functions isingtc-all-blocks))
           (isingtc-index (cdr (isingtc-table "equation-index")))
           (isingtc-homes (isingtc-find-homes isingtc-all-blocks))
           (isingtc-beside (isingtc-report-rows "beside"))
           (isingtc-recipes (isingtc-report-rows "recipes"))
           (isingtc-last-table 2)
           (isingtc-last-figure 0)
           (org-export-use-babel nil)
           (org-html-doctype "html5")
           (org-html-html5-fancy t)
           (page (cl-letf (((symbol-function 'org-export-get-reference) #'isingtc--reference))
                   (org-export-as 'isingtc))))
      (isingtc--copy-assets)
      ;; A module from an earlier build might hold an earlier surface.
      (isingtc-write-file (concat isingtc-site "module.js")
                          "// make web puts the WebAssembly module here.\n")
      (isingtc-write-file (concat isingtc-site "index.html") page))))

(provide 'isingtc-weave)
;;; isingtc-weave.el ends here
