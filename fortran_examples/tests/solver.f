C     A whole magnetostatic solver in Fortran 77, by finite integration
C     on 3 x 3 x 3 unit cubes with a shaft through the middle. The two
C     ends are walls with the potential of an even field, and a coil
C     lies round the shaft. It gauges in three calls, and compares B
C     with that of a solve with a small conductivity everywhere.
      PROGRAM SOLVER
      IMPLICIT NONE
      INCLUDE 'cotree.inc'
      INTEGER NE, NF
      PARAMETER (NE=144, NF=108)
      INTEGER IEDGE(2,NE), IFACE(4,NF), NFACE, IWALL(NE), ICOND(NE)
      INTEGER IA(NE+1), JA(NE*NE), I, J, K, IERR
      INTEGER*8 MESH
      DOUBLE PRECISION WALLV(NE), B(NE), A(NE*NE), REG(NE), ERR, TOP
      DOUBLE PRECISION FULL(NE,NE), WORK(NE,NE), FLUX
      SAVE JA, A, FULL, WORK
      DATA ICOND /NE*0/
      CALL GRID(IEDGE, IFACE, NFACE, IWALL, WALLV, B)
      CALL STIFF(IFACE, NFACE, FULL)

C     The reference: the wall by a penalty, and 1D-8 of a mass matrix.
      DO 20 I = 1, NE
         DO 10 J = 1, NE
            WORK(I,J) = FULL(I,J)
   10    CONTINUE
         WORK(I,I) = WORK(I,I) + 1D-8 + 1D20 * IWALL(I)
         REG(I) = B(I) + 1D20 * IWALL(I) * WALLV(I)
   20 CONTINUE
      CALL CHOLES(WORK, REG, NE)

C     The upper triangle in compressed rows.
      IA(1) = 1
      DO 40 I = 1, NE
         K = IA(I)
         DO 30 J = I, NE
            IF (ABS(FULL(I,J)) .GT. 0) THEN
               JA(K) = J
               A(K) = FULL(I,J)
               K = K + 1
            END IF
   30    CONTINUE
         IA(I+1) = K
   40 CONTINUE

      CALL COTREE_F_COMPLEX_FROM_TABLES(1, 64, NE, IEDGE, NFACE, 4,
     &     IFACE, MESH, IERR)
      CALL CHECK(IERR, .TRUE., 'the mesh')
      CALL COTREE_F_FIX_SYSTEM(MESH, IWALL, WALLV, ICOND,
     &     COTREE_STORAGE_UPPER, IA, JA, A, B, IERR)
      CALL CHECK(IERR, .TRUE., 'the gauge')
      CALL COTREE_F_COMPLEX_FREE(MESH, IERR)

      DO 70 I = 1, NE
         DO 50 J = 1, NE
            WORK(I,J) = 0
   50    CONTINUE
         DO 60 K = IA(I), IA(I+1) - 1
            WORK(I,JA(K)) = A(K)
   60    CONTINUE
   70 CONTINUE
      CALL CHOLES(WORK, B, NE)
      ERR = 0
      TOP = 0
      DO 80 K = 1, NFACE
         ERR = MAX(ERR, ABS(FLUX(IFACE,K,B) - FLUX(IFACE,K,REG)))
         TOP = MAX(TOP, ABS(FLUX(IFACE,K,B)))
   80 CONTINUE
      DO 90 I = 1, NE
         ERR = MAX(ERR, IWALL(I) * ABS(B(I) - WALLV(I)))
   90 CONTINUE
      CALL CHECK(0, TOP .GT. 0.5D0 .AND. ERR .LT. 1D-6, 'B')
      END

C     Node 1 + X + 4 Y + 16 Z. Each face has two edges that run with
C     it, and then two that run against it.
      SUBROUTINE GRID(IEDGE, IFACE, NFACE, IWALL, WALLV, B)
      IMPLICIT NONE
      INTEGER IEDGE(2,144), IFACE(4,108), NFACE, IWALL(144)
      DOUBLE PRECISION WALLV(144), B(144)
      INTEGER NUM(3,64), STEP(3), N, E, U, V, P(3)
      DATA STEP /1, 4, 16/
      E = 0
      DO 20 N = 1, 64
         DO 10 U = 1, 3
            NUM(U,N) = 0
            IF (MOD((N-1) / STEP(U), 4) .EQ. 3) GO TO 10
            E = E + 1
            NUM(U,N) = E
            IEDGE(1,E) = N
            IEDGE(2,E) = N + STEP(U)
            IWALL(E) = 0
            IF (U .LT. 3 .AND. (N .LE. 16 .OR. N .GT. 48)) IWALL(E) = 1
            WALLV(E) = 0
            IF (U .EQ. 2) WALLV(E) = MOD(N-1, 4)
            B(E) = 0
   10    CONTINUE
   20 CONTINUE
      B(NUM(1,22)) = 1
      B(NUM(2,23)) = 1
      B(NUM(1,26)) = -1
      B(NUM(2,22)) = -1
      NFACE = 0
      DO 40 N = 1, 64
         P(1) = MOD(N-1, 4)
         P(2) = MOD((N-1) / 4, 4)
         DO 30 U = 1, 3
            V = MOD(U, 3) + 1
            IF (NUM(U,N) .EQ. 0 .OR. NUM(V,N) .EQ. 0) GO TO 30
            IF (U .EQ. 1 .AND. P(1) .EQ. 1 .AND. P(2) .EQ. 1) GO TO 30
            NFACE = NFACE + 1
            IFACE(1,NFACE) = NUM(U,N)
            IFACE(2,NFACE) = NUM(V,N+STEP(U))
            IFACE(3,NFACE) = NUM(U,N+STEP(V))
            IFACE(4,NFACE) = NUM(V,N)
   30    CONTINUE
   40 CONTINUE
      END

      SUBROUTINE STIFF(IFACE, NFACE, FULL)
      IMPLICIT NONE
      INTEGER IFACE(4,108), NFACE, SIGNS(4), F, I, J
      DOUBLE PRECISION FULL(144,144)
      DATA SIGNS /1, 1, -1, -1/
      DO 20 I = 1, 144
         DO 10 J = 1, 144
            FULL(I,J) = 0
   10    CONTINUE
   20 CONTINUE
      DO 50 F = 1, NFACE
         DO 40 I = 1, 4
            DO 30 J = 1, 4
               FULL(IFACE(I,F),IFACE(J,F)) = FULL(IFACE(I,F),IFACE(J,F))
     &              + SIGNS(I) * SIGNS(J)
   30       CONTINUE
   40    CONTINUE
   50 CONTINUE
      END

      DOUBLE PRECISION FUNCTION FLUX(IFACE, F, X)
      IMPLICIT NONE
      INTEGER IFACE(4,108), F
      DOUBLE PRECISION X(144)
      FLUX = X(IFACE(1,F)) + X(IFACE(2,F)) - X(IFACE(3,F))
     &     - X(IFACE(4,F))
      END

C     Solves with the upper triangle of A, which must be definite.
      SUBROUTINE CHOLES(A, X, N)
      IMPLICIT NONE
      INTEGER N, I, J, K
      DOUBLE PRECISION A(N,N), X(N)
      DO 30 K = 1, N
         CALL CHECK(0, A(K,K) .GT. 1D-10, 'a regular matrix')
         DO 20 I = K + 1, N
            DO 10 J = I, N
               A(I,J) = A(I,J) - A(K,I) * A(K,J) / A(K,K)
   10       CONTINUE
            X(I) = X(I) - A(K,I) * X(K) / A(K,K)
   20    CONTINUE
   30 CONTINUE
      DO 50 K = N, 1, -1
         DO 40 J = K + 1, N
            X(K) = X(K) - A(K,J) * X(J)
   40    CONTINUE
         X(K) = X(K) / A(K,K)
   50 CONTINUE
      END

      INCLUDE 'check.inc'
