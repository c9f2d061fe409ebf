"""The Qt parts that pages share: the document, bars, plots, forms and the theme."""
