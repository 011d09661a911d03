;;; isingtc-audit-html.el --- The audit's tables and trails as HTML  -*- lexical-binding: t -*-

;;; Commentary:

;; Everything on the page that comes from the report.

;;; Code:

(require 'isingtc-code-html)
(require 'isingtc-facts)
(require 'json)

(defvar isingtc-entries nil "The audit's entries: each is its id and an association list.")
(defvar isingtc-beside nil "For each entry of the two tables, what follows its published value.")

(defun isingtc-read-entries ()
  "Return the entries of the report, each after its id."
  (let ((json-array-type 'list))
    (mapcar (lambda (entry) (cons (alist-get 'id entry) entry))
            (json-read-file (isingtc-output "report/diff.json")))))

(defun isingtc-equation-link (number)
  "Return a link to the equation NUMBER."
  (isingtc-link (concat "eq-" number) (format "(%s)" number)))

(defun isingtc-entry-field (id key)
  "Return the field KEY of the entry ID."
  (alist-get key (cdr (or (assoc id isingtc-entries) (error "The audit has no entry %s" id)))))

(defun isingtc-entry-html (id html)
  "Return HTML as a link that opens the trail of the entry ID."
  (format "<a class=\"entry %s %s\" href=\"#%s\">%s</a>"
          (isingtc-entry-field id 'verdict) (isingtc-entry-field id 'basis) id html))

(defun isingtc--diff-html (id cell)
  "Return the printed CELL of the entry ID beside our value.
Where the paper quotes it as the true Tc, ours follows too."
  (let* ((published (isingtc-entry-field id 'published))
         (claim (pcase (split-string id ":")
                  (`("table1" ,jx "literature") (concat "claim:literature:" jx))
                  (`("table2" "exact" ,column) (concat "claim:exact:" column))))
         (beside (string-replace "!=" "≠" (cadr (assoc id isingtc-beside)))))
    (concat (isingtc-entry-html
             id (format "%s<span class=\"ours\">%s%s</span>" (string-remove-suffix "?" published)
                        (string-replace "~" "≈" beside)
                        (string-remove-suffix "†" (string-remove-prefix published cell))))
            (when (assoc claim isingtc-entries)
              (format " <a class=\"true\" href=\"#%s\">%s</a>" claim
                      (alist-get 'true\ Tc (isingtc-entry-field claim 'trail)))))))

(defun isingtc-table-html (class head rows)
  "Return a table of CLASS, with the HTML of HEAD above ROWS of cells."
  (format "<div class=\"scroll\" tabindex=\"0\"><table class=\"%s\">\n<thead>%s</thead>\n<tbody>\n%s\
</tbody></table></div>"
          class head
          (mapconcat (lambda (row)
                       (format "<tr><th scope=\"row\">%s</th>%s</tr>\n" (car row)
                               (mapconcat (lambda (cell) (format "<td>%s</td>" cell)) (cdr row) "")))
                     rows "")))

(defun isingtc-heading-row (cells)
  "Return a row of headings.  Each of CELLS is a text, or (TEXT . COLUMNS)."
  (format "<tr>%s</tr>"
          (mapconcat (lambda (cell)
                       (if (consp cell)
                           (format "<th colspan=\"%d\">%s</th>" (cdr cell) (car cell))
                         (format "<th>%s</th>" cell)))
                     cells "")))

(defun isingtc-math (tex)
  "Return TEX, marked for typesetting in line."
  (format "<span class=\"math\">%s</span>" (org-html-encode-plain-text tex)))

(defun isingtc-typeset (text)
  "Return the program's plain TEXT as HTML, with its symbols set as formulas."
  (let ((case-fold-search nil))
    (replace-regexp-in-string
     "\\<\\(?:k?Tc\\|Kc\\|J[xyz]\\|eta\\)\\(?:/J[xyz]\\)?\\>"
     (lambda (symbols)
       (save-match-data
         (isingtc-math (string-replace "eta" "\\eta"
                                       (replace-regexp-in-string "[cxyz]" "_\\&" symbols)))))
     (string-replace " x " " × " (org-html-encode-plain-text text)) t t)))

(defun isingtc-in-words (name)
  "Return the id or the NAME of a quoted value as a reader would say it."
  (pcase (split-string name ":")
    (`("table1" ,_ "literature") "Table 1, last column")
    (`("table2" ,method ,_) (format "Table 2, row %s" (if (equal method "exact") "Exact" (upcase method))))
    (`("claim" "literature" ,jx) (format "Table 1, row %s" jx))
    (`("claim" "exact" ,column) (format "Table 2, column %s" column))
    (`("real-space") "da Silva et al.")
    (`("real-space-corrected") "da Silva et al., extrapolated")
    (parts (string-replace "-" " and " (capitalize (car (last parts)))))))

(defun isingtc--ratio-head (columns cells)
  "Return Table 1's heading, with CELLS spanning so many COLUMNS."
  (concat (isingtc-heading-row `("" (,(isingtc-math "J_y/J_x") . ,columns)))
          (isingtc-heading-row (cons (isingtc-math "J_x/J_z") cells))))

(defun isingtc-entry-rows (rows cell-html)
  "Return the body of ROWS, with each cell through CELL-HTML.
That is given the cell's row and column by their headings, and its text."
  (cl-loop for (label . cells) in (cdr rows)
           collect (cons label
                         (cl-loop for cell in cells for column in (cdar rows)
                                  collect (if (string-empty-p cell) ""
                                            (funcall cell-html label column cell))))))

(defun isingtc-table-1-html (rows)
  "Return Table 1, whose printed cells are ROWS."
  (isingtc-table-html
   "numbers diff"
   (concat (isingtc--ratio-head 7 '("0" "0" "0.25" "0.5" "0.75" "1" "1"))
           (isingtc-heading-row '("" "(1)" "(14)" "(1)" "(1)" "(1)" "(1)" "Others; true")))
   (isingtc-entry-rows rows (lambda (jx column cell)
                              (isingtc--diff-html (format "table1:%s:%s" jx column) cell)))))

(defun isingtc-table-2-html (rows)
  "Return Table 2, whose printed cells are ROWS."
  (isingtc-table-html
   "numbers diff"
   (concat (isingtc-heading-row
            `("" (,(isingtc-math "J_x/J_z = 1") . 2) (,(isingtc-math "J_x/J_z = 0.01") . 2)))
           (isingtc-heading-row
            (cons "Method" (mapcar #'isingtc-math '("J_y = 0" "J_y = J_x" "J_y = 0" "J_y = J_x")))))
   (isingtc-entry-rows rows (lambda (method column cell)
                              (isingtc--diff-html
                               (format "table2:%s:%s" (string-replace " " "" (downcase method)) column)
                               cell)))))

(defun isingtc-percentages-html (rows)
  "Return the table of the percentages in ROWS."
  (isingtc-table-html
   "words" (isingtc-heading-row (list "Published" "Ours" "Estimate" (isingtc-math "J_x/J_z")
                                      (isingtc-math "J_y/J_x") "Against"))
   (cl-loop for (name percent . rest) in (cdr rows) for id = (concat "text:" name)
            collect `(,(isingtc-entry-html id percent)
                      ,(format "%.3f" (string-to-number (isingtc-entry-field id 'computed)))
                      ,@(mapcar (lambda (cell)
                                  (if (string-prefix-p "table" cell)
                                      (isingtc-link cell (isingtc-in-words cell))
                                    cell))
                                rest)))))

(defun isingtc-weights-html (rows)
  "Return the printed weights in ROWS, each linked to its entry."
  (format "<ul class=\"weights\">%s</ul>"
          (cl-loop for cell in (apply #'append (cdr rows))
                   for id = (concat "appendix:weights:" (car (split-string cell ")")))
                   concat (format "<li>%s</li>" (isingtc-entry-html id cell)))))

(defun isingtc--two-line-table (name)
  "Return the table NAME of the report, which has two values in each cell."
  (let ((rows (isingtc-report-rows name)))
    (isingtc-table-html
     "numbers pairs" (isingtc--ratio-head 5 (cdar rows))
     (cl-loop for row in (cdr rows)
              collect (mapcar (lambda (cell) (replace-regexp-in-string " \\(.*\\)" " <span>\\1</span>" cell))
                              row)))))

(defun isingtc--entries-of (kind)
  "Return the ids of the entries of this KIND."
  (cl-loop for (id . entry) in isingtc-entries
           when (equal (alist-get 'kind entry) kind) collect id))

(defun isingtc--signed (number)
  "Return the text NUMBER with a true minus sign, or with none for a zero."
  (string-replace "-" "−" (replace-regexp-in-string "\\`-\\([0.]+(\\)" "\\1" number)))

(defun isingtc--literature-html ()
  "Return the table of quoted critical points against the true ones."
  (isingtc-table-html
   "words" (isingtc-heading-row '("Place or authors" "Quoted" "Accuracy claimed" "Off by" "Verdict"))
   (cl-loop for id in (isingtc--entries-of "quoted-value")
            for trail = (isingtc-entry-field id 'trail)
            collect (list (isingtc-link id (isingtc-in-words id)) (isingtc-entry-field id 'published)
                          (alist-get 'accuracy\ claimed trail)
                          (isingtc--signed (alist-get 'quoted\ minus\ true trail))
                          (isingtc-entry-field id 'verdict)))))

(defun isingtc--statements-html ()
  "Return the table of the paper's statements, and how each fares."
  (let ((facts (isingtc-report-rows "facts")))
    (isingtc-table-html
     "words statements" (isingtc-heading-row '("Statement" "Evidence" "Verdict"))
     (cl-loop for id in (isingtc--entries-of "statement")
              for claim = (isingtc-entry-field id 'claim)
              collect (list (isingtc-typeset (concat (upcase (substring claim 0 1)) (substring claim 1)))
                            (pcase (isingtc-entry-field id 'basis)
                              ("derived" "identity")
                              ("bounded" "proof")
                              (_ (if (assq 'theorem (isingtc-entry-field id 'trail)) "proof" "cases")))
                            (isingtc-link id (string-replace
                                              "depends" "depends on the reading"
                                              (cadr (assoc (concat "standing:" id) facts)))))))))

(defun isingtc-generated-html (name)
  "Return the table that a line #+generated: NAME stands for."
  (pcase name
    ("literature" (isingtc--literature-html))
    ("statements" (isingtc--statements-html))
    ((or "bars-table" "true-table") (isingtc--two-line-table name))
    ("surface-terms"
     (format "<ul class=\"terms\">%s</ul>"
             (cl-loop for (p q coefficient) in (cdr (isingtc-report-rows name))
                      concat (format "<li>%s</li>"
                                     (isingtc-math (format "c_{%s,%s} = %s" p q coefficient))))))
    (_ (error "Nothing generates %s" name))))

(defun isingtc--step-html (entry label text)
  "Return as HTML the TEXT of the step LABEL in the trail of ENTRY."
  (cond ((eq label 'equations)
         (mapconcat #'isingtc-equation-link (alist-get 'equations entry) ", "))
        ((and (member (alist-get 'kind entry) '("equation" "identity")) (eq label 'equation))
         (format "<div class=\"math display\">%s</div>" (org-html-encode-plain-text text)))
        ((eq label 'function) (format "<pre><code>%s</code></pre>" (org-html-encode-plain-text text)))
        ((string-prefix-p "code of" (symbol-name label))
         (let ((name (car (split-string text ","))))
           (concat (isingtc-link (concat "fn-" name) name)
                   (org-html-encode-plain-text (string-remove-prefix name text)))))
        ((and (eq label 'script) (not (string-prefix-p "none" text)))
         (format "%s, or <a href=\"scripts/%s.py\" download>download it</a>" text
                 (string-replace ":" "_" (alist-get 'id entry))))
        (t (org-html-encode-plain-text text))))

(defun isingtc-trail-html (entry control)
  "Return a dialog with the trail of ENTRY, below the HTML of its CONTROL."
  (let ((id (alist-get 'id entry)))
    (format "<dialog id=\"%s\" aria-label=\"Audit of %s\"><form method=\"dialog\"><strong>%s</strong>\
<button>Close</button></form>%s<dl>%s</dl><p>Repeat it with <code>isingtc audit %s</code></p></dialog>\n"
            id id id control
            (cl-loop for (label . text) in (alist-get 'trail entry)
                     concat (format "<dt>%s</dt><dd>%s</dd>" label
                                    (isingtc--step-html entry label text)))
            id)))

(provide 'isingtc-audit-html)
;;; isingtc-audit-html.el ends here
