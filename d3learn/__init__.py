"""Study, drills, exams and authorisations for the railway regulation SŽDC D3."""
