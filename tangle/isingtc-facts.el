;;; isingtc-facts.el --- Hold the numbers in the prose to the computed ones  -*- lexical-binding: t -*-

;;; Commentary:

;; paper.org writes a computed number as {{{n(key,digits)}}}, and Markdown as digits<!--n:key-->.
;; The digits stay readable in the source, and the build stops when they go stale.  A key that
;; starts with up: or down: is rounded that way, as a bound must be.

;;; Code:

(require 'isingtc-document)

(defun isingtc-report-rows (name)
  "Return the rows of the tab-separated file NAME among the report's data."
  (mapcar (lambda (line) (split-string line "\t"))
          (split-string (isingtc-read-file (isingtc-output (format "report/data/%s.tsv" name)))
                        "\n" t)))

(defun isingtc--states-fact-p (text fact rounding)
  "Tell whether TEXT is FACT, or FACT rounded to the digits of TEXT.
ROUNDING is \"up\" for an upper bound, \"down\" for a lower bound or a number
that is cut, and nil for the nearest."
  (or (equal text fact)
      (and (string-match-p "\\`-?[0-9.]+\\(?:e-?[0-9]+\\)?\\'" fact)
           (string-match "\\`-?[0-9]+\\(?:\\.\\([0-9]+\\)\\)?\\'" text)
           (let ((scale (expt 10.0 (length (match-string 1 text)))))
             (= (round (* scale (string-to-number text)))
                (funcall (pcase rounding ("up" #'ceiling) ("down" #'floor) (_ #'round))
                         (* scale (string-to-number fact))))))))

(defun isingtc--stale-numbers (file regexp facts)
  "Return complaints about FILE, given the computed FACTS.
In REGEXP, group 1 is a key and group 2 its text."
  (with-temp-buffer
    (insert-file-contents file)
    (cl-loop while (re-search-forward regexp nil t)
             for key = (match-string 1) for text = (match-string 2)
             for rounding = (car (member (car (split-string key ":")) '("up" "down")))
             for fact = (cadr (assoc (string-remove-prefix (concat rounding ":") key) facts))
             unless (and fact (isingtc--states-fact-p text fact rounding))
             collect (format "%s:%d: %s is %s, not %s" file (line-number-at-pos) key
                             (or fact "an unknown fact") text))))

(defun isingtc-check-facts ()
  "Exit with an error if a number in paper.org, the README or the docs is stale."
  (let ((facts (isingtc-report-rows "facts")))
    (isingtc-fail-on
     (append (isingtc--stale-numbers "paper.org" "{{{n(\\([^,]+\\),\\([^}]*\\))}}}" facts)
             (cl-loop for file in (cons "README.md" (file-expand-wildcards "docs/*.md"))
                      append (isingtc--stale-numbers
                              file "\\(?2:[-0-9a-z.()]*\\)<!--n:\\(?1:[^>]+\\)-->" facts))))))

(provide 'isingtc-facts)
;;; isingtc-facts.el ends here
