"""What every app uses: the language, PDFs, files in and out, and the shape of API errors."""
