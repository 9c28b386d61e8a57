    /// The matrix as compressed rows, in its own index base.
    template <class Value = double, class Index = int32_t> Csr<Value, Index> to_csr() const
    {
        Csr<Value, Index> csr;
        int64_t entries = 0;
        std::tie(csr.rows, csr.columns, entries) = shape();
        csr.ptr.resize(static_cast<std::size_t>(csr.rows) + 1);
        csr.idx.resize(static_cast<std::size_t>(entries));
        csr.val.resize(static_cast<std::size_t>(entries));
        copy_csr(csr.ptr, csr.idx, csr.val);
        return csr;
    }
