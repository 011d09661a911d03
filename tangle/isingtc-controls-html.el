;;; isingtc-controls-html.el --- The article's controls as HTML  -*- lexical-binding: t -*-

;;; Commentary:

;; Each control carries the data that its script in site/ needs, and stays hidden until that runs.

;;; Code:

(require 'isingtc-audit-html)

(defvar isingtc-recipes nil "The method and couplings of each computed table entry.")

(defun isingtc-fill-template (name parts)
  "Return the file NAME of site/, with each {{slot}} filled from the alist PARTS."
  (replace-regexp-in-string "{{\\([a-z]+\\)}}"
                            (lambda (slot) (cdr (assoc (match-string 1 slot) parts)))
                            (isingtc-read-file (concat "tangle/site/" name)) t t))

(defun isingtc--json-attribute (object)
  "Return OBJECT as JSON, fit to stand between single quotes."
  (string-replace "'" "&#39;" (org-html-encode-plain-text (json-encode object))))

(defun isingtc--numbers (text)
  "Return a vector of the numbers in TEXT."
  (vconcat (mapcar #'string-to-number (split-string text))))

(defun isingtc-calculator-html ()
  "Return the calculator, with the units and conventions that the command knows."
  (isingtc-fill-template
   "calculator.html"
   `(("units" . ,(cl-loop for (name) in (isingtc-report-rows "units")
                          concat (format "<option>%s</option>" name)))
     ("conventions"
      . ,(cl-loop for (name has-doublet hamiltonian) in (isingtc-report-rows "conventions")
                  concat (format "<option value=\"%s\"%s>%s</option>" name
                                 (if (equal has-doublet "true") " data-doublet" "") hamiltonian))))))

(defun isingtc--orbit-html (number row)
  "Return the orbit NUMBER, described by its ROW of the report, as a choice."
  (pcase-let* ((`(,n ,ma ,mb ,states . ,weights) row)
               (pattern (string-to-number states)))
    (format "<li><label><input type=\"radio\" name=\"orbit\" value=\"%d\" aria-label=\"orbit %d\" \
data-orbit='%s'%s hidden><b>%d</b><svg viewBox=\"0 0 30 30\" aria-hidden=\"true\">%s</svg>%s</label></li>\n"
            number number
            (isingtc--json-attribute `((states . ,(isingtc--numbers states))
                                       (weights . ,(vconcat (mapcar #'isingtc--numbers weights)))))
            (if (= number 6) " checked" "") number
            (cl-loop for site below 9
                     concat (format "<circle cx=\"%d\" cy=\"%d\" r=\"3.8\" class=\"%s\"/>"
                                    (+ 5 (* 10 (% site 3))) (+ 5 (* 10 (/ site 3)))
                                    (if (cl-oddp (ash pattern (- site))) "down" "up")))
            (isingtc-math (format "%s,\\ {%s},\\ {%s}" n ma mb)))))

(defun isingtc-orbits-html ()
  "Return the orbits, drawn as spin patterns, and room for the one picked."
  (let ((rows (isingtc-report-rows "orbits")))
    (format "<form id=\"orbit-picker\" aria-label=\"The orbits\"><ol class=\"orbits\">%s</ol>
<div class=\"control\" hidden><output></output><div class=\"states\"></div>
<p class=\"hint\">Its %s with each orbit <i>j</i>, as the next section defines them.
Pick another orbit above.</p>%s</div></form>"
            (cl-loop for row in rows for number from 1 concat (isingtc--orbit-html number row))
            (isingtc-link "eq-weights" "weights")
            (isingtc-table-html
             "numbers" (isingtc-heading-row (cons "<i>j</i>" (number-sequence 1 (length rows))))
             (cl-loop for s from 1 to 5
                      collect (cons (isingtc-math (format "g_%d" s)) (make-list (length rows) "")))))))

(defun isingtc--root (id)
  "Return the method and couplings of the table entry ID, if it is computed."
  (when-let ((row (cdr (assoc id isingtc-recipes))))
    `((method . ,(car row)) (j . ,(vconcat (mapcar #'string-to-number (cdr row)))))))

(defun isingtc--operand (source jx ratio)
  "Return the root, or the quoted number, that SOURCE names at JX and RATIO."
  (let ((method (cdr (assoc source '(("equation (1)" . "crossing") ("equation (14)" . "onsager")
                                     ("equation (17)" . "asymptotic"))))))
    (cond (method `((method . ,method) (j . [,jx ,(* jx ratio) 1])))
          ((string-prefix-p "table" source)
           (or (isingtc--root source) (isingtc-entry-field source 'published)))
          (t (car (split-string source))))))

(defun isingtc--recipe (entry)
  "Return how the browser works out ENTRY, or nil if it cannot."
  (let-alist entry
    (pcase (split-string .id ":")
      (`("text" ,name)
       (pcase-let ((`(,_ ,_ ,estimate ,jx ,ratio ,against) (assoc name (isingtc-table "percentages"))))
         (cl-flet ((operand (source)
                     (isingtc--operand source (string-to-number jx) (string-to-number ratio))))
           `((kind . "percentage") (published . ,.published)
             (estimate . ,(operand estimate)) (against . ,(operand against))))))
      (`("appendix" ,name)
       (when-let ((printed (if (equal name "weights")
                               (apply #'append (cdr (isingtc-table "printed-weights")))
                             (cdr (assoc name (isingtc-table "printed-orbits"))))))
         `((kind . "list") (name . ,name) (printed . ,(vconcat printed)))))
      (_ (when-let ((root (isingtc--root .id)))
           `((kind . "root") (root . ,root) (published . ,.published) (proven . ,.computed)))))))

(defun isingtc-recompute-html (entry)
  "Return the button that works out ENTRY afresh, if it has one."
  (if-let ((recipe (isingtc--recipe entry)))
      (format "<div class=\"recompute\" data-recipe='%s' hidden><button type=\"button\">Recompute in \
this browser</button><output></output></div>"
              (isingtc--json-attribute recipe))
    ""))

(provide 'isingtc-controls-html)
;;; isingtc-controls-html.el ends here
