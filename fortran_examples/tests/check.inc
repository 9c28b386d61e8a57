C     Stops the test unless the last call succeeded and a claim holds.
      SUBROUTINE CHECK(IERR, HOLDS, WHAT)
      IMPLICIT NONE
      INTEGER IERR, JERR
      LOGICAL HOLDS
      CHARACTER*(*) WHAT
      CHARACTER*200 TEXT
      IF (IERR .EQ. 0 .AND. HOLDS) RETURN
      CALL COTREE_F_LAST_ERROR(TEXT, LEN(TEXT), JERR)
      WRITE (*,*) 'failed: ', WHAT, IERR, TEXT
      STOP 1
      END
