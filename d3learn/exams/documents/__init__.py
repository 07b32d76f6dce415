"""The PDFs of an exam. They load reportlab, so a view imports them only when asked."""
