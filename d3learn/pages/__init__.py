"""What the views of every feature share: the request, forms, paging and the page frame."""
