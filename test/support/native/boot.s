# A 64 KiB ROM that enters 64-bit mode, enables the vector registers and follows a script in RAM.
# Each step is three words: a target, a source and a length. It copies that many words or, for a
# length of 0, calls the target. A target of 0 ends the script. See emulator.ts.
        .intel_syntax noprefix
        .set ROM, 0xf0000
        .set PAGE_TABLES, 0x100000
        .set SCRIPT, 0x103008

        .code16
rom:    lgdt cs:[gdt_pointer - rom]
        mov eax, 0x40620                # PAE, SSE and XSAVE
        mov cr4, eax
        mov eax, PAGE_TABLES
        mov cr3, eax
        mov ecx, 0xc0000080             # EFER
        mov eax, 0x100
        xor edx, edx
        wrmsr
        mov eax, 0x80000033             # paging and protection
        mov cr0, eax
        .byte 0x66, 0xea                # a far jump
        .long ROM + long_mode - rom
        .word 8

        .code64
long_mode:
        mov eax, PAGE_TABLES            # Bochs loads the image into the blocks of memory that it
claim:  mov cl, [rax]                   # hands out next, so these must be touched first, in order
        add eax, 0x1000
        cmp eax, [SCRIPT - 8]           # the end of the image
        jb claim
        mov esp, 0x80000
        mov eax, 0xd                    # every state that this processor can save
        xor ecx, ecx
        cpuid
        and eax, 0xe7
        xor ecx, ecx
        xor edx, edx
        xsetbv
        mov ebx, SCRIPT
step:   mov rdi, [rbx]
        mov rsi, [rbx + 8]
        mov rcx, [rbx + 16]
        add rbx, 24
        test rdi, rdi
        jz done
        jrcxz run
        rep movsq
        jmp step
run:    call rdi
        jmp step
done:   xchg bx, bx                     # stops in Bochs's debugger

        .align 8
gdt:    .quad 0, 0x00209b0000000000
gdt_pointer:
        .word 15
        .long ROM + gdt - rom

        .code16
        .org 0xfff0
        jmp 0xf000:0
        .org 0x10000
