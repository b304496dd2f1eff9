"""What the chart shows, and what touching it does."""
