"""The competence register: who may work which post, on which edition, until when."""
