"""The pages and the API: a folder for each subject, which may gather any of the domain's."""
