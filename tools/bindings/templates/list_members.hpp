    /// The items, as int32_t or int64_t.
    template <class Index = int32_t> std::vector<Index> to_vector() const
    {
        std::vector<Index> items(static_cast<std::size_t>(length()));
        copy(items);
        return items;
    }
