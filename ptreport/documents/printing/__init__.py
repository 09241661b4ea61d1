"""From content to PDF, with Jinja2 and WeasyPrint."""
