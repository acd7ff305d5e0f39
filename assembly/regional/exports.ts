// The regional kernels that TypeScript calls.
